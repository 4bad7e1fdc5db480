package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.oledgateway.packages.Program.assertHas;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder of bundles in a stock Felix with FileInstall, set up as the manual's page on installing says. */
class PlainFelixIT {
    private static final Path FETCHED = Path.of("target/felix").toAbsolutePath();
    private static final String DEVICE = "module = WEH000802A\nbus = sim\n";

    @TempDir
    Path folder;

    private Program felix;
    private int port;
    private int asked;

    @BeforeEach
    void start() throws Exception {
        Path bundles = Files.createDirectories(folder.resolve("bundle"));
        String page = Files.readString(Program.ROOT.resolve("docs/install.md"));
        for (String name : found("`[\\w.-]+:([\\w.-]+:[\\d.]+)`", page)) {
            String jar = name.replace(':', '-') + ".jar";
            Path source = Files.exists(FETCHED.resolve(jar)) ? FETCHED : Program.SHIPPED.resolve("export/standalone");
            Path target = jar.startsWith("slf4j-simple") ? Files.createDirectory(folder.resolve("first")) : bundles;
            Files.copy(source.resolve(jar), target.resolve(jar));
        }
        Path index = Program.SHIPPED.resolve("bundles/index.xml");
        for (String jar : found("name=\"url\" value=\"([^\"/]+)\"", Files.readString(index))) {
            Files.copy(index.resolveSibling(jar), bundles.resolve(jar));
        }
        try (var free = Program.listen()) {
            port = free.getLocalPort();
        }
        Files.createDirectories(folder.resolve("load"));
        Files.writeString(
                Files.createDirectories(folder.resolve("conf")).resolve("config.properties"),
                found("(?s)```properties\n(# conf/config.properties.*?)```", page)
                                .get(0) + "felix.fileinstall.poll = 100\norg.osgi.service.http.port = " + port + "\n");
        Path main = Files.createDirectories(folder.resolve("bin")).resolve("felix.jar");
        felix = new Program(folder, Files.copy(FETCHED.resolve("org.apache.felix.main-7.0.5.jar"), main));
    }

    @AfterEach
    void stop() {
        felix.close();
    }

    @Test
    void plainFilesConfigureEditSwapAndRemove() throws Exception {
        write("oled.ws0010-front.cfg", DEVICE);
        write("oled.screen-tank.cfg", "row.1 = Tank\nrow.2 = full\n");
        expect("oled:snapshot", "full");

        write("oled.screen-tank.cfg", "row.1 = Tank\nrow.2 = empty\n");
        expect("oled:snapshot", "empty");

        Files.delete(file("oled.ws0010-front.cfg"));
        write("oled.ssd130x-front.cfg", "module = WEO012864G\nbus = sim\n");
        expect("oled:status --json", "\"module\":\"WEO012864G\",\"state\":\"online\"");

        assertHas("front is now a REA009616B", ask("oled:swap front REA009616B"));
        felix.await(() -> Files.readString(file("oled.ssd130x-front.cfg")).contains("REA009616B"));

        assertHas("front is now a WEH000802A", ask("oled:swap front WEH000802A"));
        expect("oled:snapshot", "empty");
        felix.await(() -> Files.notExists(file("oled.ssd130x-front.cfg")));

        assertHas("module=WEH000802A", Files.readString(file("oled.ws0010-front.cfg")));
        write("oled.ws0010-front.cfg", DEVICE + "rank = 7\n");
        expect("oled:status --json", "\"rank\":7");
        Files.delete(file("oled.ws0010-front.cfg"));
        Files.delete(file("oled.screen-tank.cfg"));
        expect("oled:status --json", "\"devices\":[]");
        felix.await(() -> !ask("oled:screens").contains("tank"));

        String bundles = ask("lb");
        assertFalse(bundles.contains("Installed"), bundles);
    }

    @Test
    void thePageIsServedAndTheLogIsWritten() throws Exception {
        write("oled.ws0010-front.cfg", DEVICE);
        felix.await(() -> felix.err().contains("display front is online"));
        felix.await(() -> {
            try (InputStream page =
                    URI.create("http://127.0.0.1:" + port + "/oled/").toURL().openStream()) {
                return new String(page.readAllBytes(), StandardCharsets.UTF_8).contains("<title>");
            } catch (IOException notYet) {
                return false;
            }
        });
    }

    private void expect(String command, String part) throws Exception {
        felix.await(() -> ask(command).contains(part));
    }

    private String ask(String command) throws Exception {
        int before = felix.out().length();
        String end = "end" + ++asked + ".";
        felix.type(command + "\necho " + end);
        felix.await(() -> felix.out().contains(end));
        return felix.out().substring(before);
    }

    private void write(String name, String content) throws IOException {
        Files.move(Files.writeString(folder.resolve("draft"), content), file(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private Path file(String name) {
        return folder.resolve("load").resolve(name);
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
