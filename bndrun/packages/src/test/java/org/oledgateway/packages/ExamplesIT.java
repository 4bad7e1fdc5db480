package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.packages.Program.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The drivers in {@code examples/}, which stand for those that strangers write. */
class ExamplesIT {
    @Test
    void theSsd1322BringsItsModuleAndItsModelAndTakesThemAway(@TempDir Path folder) throws Exception {
        Path driver = Files.createDirectory(folder.resolve("bundles")).resolve("ssd1322.jar");
        Files.copy(Program.SHIPPED.resolve("extras/oled-ssd1322-1.0.0.jar"), driver);
        Path conf = Files.createDirectory(folder.resolve("conf"));
        Files.writeString(conf.resolve("oled.ssd130x-front.cfg"), "module = SH1106\nbus = sim\n");

        try (var program = new Program(folder, Program.JAR, "--config", "conf", "--bundles", "bundles")) {
            assertHas("SSD1322", program.ask("oled:modules"));
            program.ask("oled:text Hello");
            program.ask("oled:swap front SSD1322 contrast=90");
            assertHas("module = SSD1322", Files.readString(conf.resolve("oled.ssd1322-front.cfg")));
            String status = program.ask("oled:status --json").replaceAll("\\s", "");
            assertHas("\"state\":\"online\"", status);
            assertHas("\"contrast\":90", status);
            assertHas("⣿", program.ask("oled:sim front look"));

            Files.delete(driver);
            program.await(() -> !program.ask("oled:modules").contains("SSD1322"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tank", "plain", "ssd1322"})
    void anExampleInheritsNothingFromThisBuild(String example) throws IOException {
        String pom = Files.readString(Program.ROOT.resolve("examples/" + example + "/pom.xml"));
        assertFalse(pom.contains("<parent>") || pom.contains("../"));
        assertHas("<oled-gateway.version>" + Program.VERSION + "<", pom);
    }

    @Test
    void theRepositoryHasEveryBundleThatKarafsFeaturesName() throws IOException {
        Path group = Program.SHIPPED.resolve("repository/org/oledgateway");
        String features = Files.readString(
                group.resolve("oled-gateway/%1$s/oled-gateway-%1$s-features.xml".formatted(Program.VERSION)));
        List<MatchResult> bundles = Pattern.compile("mvn:org.oledgateway/(.*)/(.*)<")
                .matcher(features)
                .results()
                .toList();
        assertFalse(bundles.isEmpty());
        for (MatchResult bundle : bundles) {
            try (var jar =
                    new JarFile(group.resolve("%1$s/%2$s/%1$s-%2$s.jar".formatted(bundle.group(1), bundle.group(2)))
                            .toFile())) {
                assertHas("oled-gateway", jar.getManifest().getMainAttributes().getValue("Bundle-Vendor"));
            }
        }
    }

    @Test
    void theManualPrintsThePlainDriverAsItIsCompiled() throws IOException {
        String manual = Files.readString(Program.ROOT.resolve("docs/drivers.md"));
        try (Stream<Path> files = Files.walk(Program.ROOT.resolve("examples/plain/src"))) {
            List<Path> sources = files.filter(Files::isRegularFile).toList();
            assertEquals(4, sources.size());
            for (Path source : sources) {
                String code = Files.readString(source).replaceAll("(?m)^(package|import) .*\n", "");
                assertTrue(manual.contains(code.strip()), source.toString());
            }
        }
    }
}
