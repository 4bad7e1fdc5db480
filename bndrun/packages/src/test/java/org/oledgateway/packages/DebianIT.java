package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.oledgateway.packages.Program.assertHas;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be known of the Debian package without installing it; the script {@code trial} does that. */
class DebianIT {
    private static final Path SOURCES = Path.of("src/deb");

    @TempDir
    Path folder;

    @Test
    void theSamplesDoNothingAsTheyCome() throws Exception {
        assertEquals("{\"devices\":[],\"problems\":[]}\n", statusWithSamples(text -> text));
    }

    @Test
    void theSamplesAreRightOnceUncommented() throws Exception {
        try (var broker = Program.listen()) {
            String status = statusWithSamples(text -> text.replaceAll("(?m)^#(?=\\w)(?!device)", "")
                    .replaceAll("(?m)^(module|display|encoder|line) =", "bus = sim\n$0")
                    .replace(":1883", ":" + broker.getLocalPort()));

            assertEquals(6, status.split("\"state\":\"online\"", -1).length - 1, status);
            assertFalse(status.contains("\"problem\":\""), status);
            assertHas("connecting to tcp://127.0.0.1:" + broker.getLocalPort(), status);
            assertEquals(1, status.split("\"source\"", -1).length - 1, status);
        }
    }

    @Test
    void everyScriptTakesJavaAndItsFlagsFromTheServicesFile() throws Exception {
        Path defaults = Files.writeString(
                folder.resolve("defaults"),
                "#JAVA_HOME=/no\nJAVA_HOME = '/opt/my java'\r\nOLED_JAVA_FLAGS=-Xmx1m\nOLED_JAVA_FLAGS=-Xmx48m -Da=$(b)\n");
        String script =
                Files.readString(SOURCES.resolve("paths.sh")).replace("/etc/default/oled-gateway", defaults.toString());
        try (var shell =
                new Program(folder, Map.of(), List.of("sh", "-euc", script + "echo \"$JAVA_HOME|$OLED_JAVA_FLAGS\""))) {
            assertEquals("/opt/my java|-Xmx48m -Da=$(b)\n", shell.endInput().out());
        }
    }

    private String statusWithSamples(UnaryOperator<String> edit) throws Exception {
        try (Stream<Path> samples = Files.list(SOURCES.resolve("samples"))) {
            for (Path sample : samples.toList()) {
                Files.writeString(folder.resolve(sample.getFileName()), edit.apply(Files.readString(sample)));
            }
        }
        int port;
        try (var free = Program.listen()) {
            port = free.getLocalPort();
        }
        try (var gateway = new Program(folder, Program.JAR, "--config", ".", "--web", "" + port)) {
            gateway.type("oled:status --json");
            return gateway.endInput().out();
        }
    }
}
