package org.oledgateway.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.packages.Program.assertHas;
import static org.oledgateway.packages.Program.assertRefused;
import static org.oledgateway.packages.Program.run;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.packages.Program.Result;

/** The standalone jar, from its start to its end. */
class StartIT {
    @TempDir
    Path folder;

    @Test
    void tellsItsOptionsAndVersion() throws Exception {
        assertEquals(new Result(0, "oled-gateway " + Program.VERSION + "\n", ""), run(folder, "--version"));
        assertHas("--socket PATH", run(folder, "--config", "missing", "--help").out());
    }

    @Test
    void aWrongStartEndsWithOneLine() throws Exception {
        assertRefused(2, "unknown option '--confg'", run(folder, "--confg", "."));
        assertRefused(2, "no such folder", run(folder, "--config", "missing"));
        try (var taken = Program.listen()) {
            assertRefused(2, "cannot listen", run(folder, "--web", "" + taken.getLocalPort()));
        }
    }

    @Test
    void theDemoHasFiveModulesAndAPageUntilItsInputEnds() throws Exception {
        try (var demo = new Program(folder, Program.JAR)) {
            demo.await(() -> demo.out().contains("oled:snapshot"));
            Matcher address = Pattern.compile("http://127\\S+").matcher(demo.out());
            assertTrue(address.find());
            assertHas("<html", fetch(address.group()));
            String status = fetch(address.group() + "api/status");
            for (String module : List.of("WEP012864Q", "WEO012864G", "REA009616B", "WEA025664A", "WEH000802A")) {
                assertHas(module, status);
            }
            assertFalse(status.contains("offline") || status.contains("invalid"), status);

            demo.type("oled:nonsense\noled:text --display letters 'Grüße' '21 °C'\noled:snapshot --display letters");
            Result result = demo.endInput();

            assertEquals(0, result.status());
            assertHas("error: ", result.out());
            assertHas("│Grüße   │\n│21 °C   │", result.out());
            assertFalse(result.err().contains("\tat "), result.err());
        }
    }

    @Test
    void aServiceIgnoresItsInputAndTidiesUpAtSigterm() throws Exception {
        Files.writeString(folder.resolve("oled.ssd130x-front.cfg"), "module = SSD1306\nbus = sim\n");
        try (var service =
                new Program(folder, Program.JAR, "--config", ".", "--data", "data", "--no-shell", "--socket", "s")) {
            service.type("exit");
            service.process.getOutputStream().close();
            service.await(() -> Files.exists(folder.resolve("s")));
            assertEquals(0, run(folder, "--socket", "s", "pattern", "on").status());

            assertEquals(143, service.terminate().status());
        }

        assertFalse(Files.exists(folder.resolve("s")));
        assertEquals(List.of("wear"), List.of(folder.resolve("data").toFile().list()));
        assertTrue(Files.exists(folder.resolve("data/wear/front-SSD1306-128x64.wear")));
    }

    private static String fetch(String address) throws IOException {
        try (InputStream in =
                URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
