package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Driver;
import org.oledgateway.display.ModuleInfo;

class ConsoleTest extends FrameworkTest {
    @Test
    void wordsReachTheGlassAsTheyWereTyped() throws Exception {
        display("WEH000802A");
        for (String word : List.of("50", "007", "1.50", "true", "null", "'{a,b}'", "'$5 (x)'", "a=b")) {
            assertEquals("", shell("oled:text " + word));
            assertEquals(word.replace("'", ""), front().text().get(0).strip());
        }
    }

    @Test
    void aScreenFollowsItsValues() throws Exception {
        display("WEH000802A");
        configure("oled.screen", "boiler", Map.of("row.1", "Flow | {flow}"));
        until("the screen is listed", () -> shell("oled:screens").contains("boiler"));
        shell("oled:set flow 61");

        assertEquals("flow  61", shell("oled:values"));
        assertEquals("Flow  61", front().text().get(0));
        assertEquals("┌────────┐\n│Flow  61│\n│        │\n└────────┘", shell("oled:snapshot"));
    }

    @Test
    void aSnapshotShownAgainIsTheSamePicture(@TempDir Path folder) throws Exception {
        display("WEA025664A");
        shell("oled:pattern ramp");
        var ramp = front().glass();
        shell("oled:snapshot '" + folder.resolve("ramp.png") + "'");
        shell("oled:pattern off");
        assertNotEquals(ramp, front().glass());

        assertEquals("", shell("oled:image '" + folder.resolve("ramp.png") + "'"));
        assertEquals(ramp, front().glass());
    }

    @Test
    void aSnapshotOfAllShowsTheModulesColour(@TempDir Path folder) throws Exception {
        display("WEO012864G");
        shell("oled:pattern on");
        shell("oled:snapshot --all '" + folder.resolve("all.png") + "'");

        int yellow = service(Devices.class)
                .status()
                .devices()
                .get(0)
                .showing()
                .settings()
                .module()
                .glass()
                .rgb();
        assertEquals(yellow, ImageIO.read(folder.resolve("all.png").toFile()).getRGB(100, 100) & 0xFFFFFF);
    }

    @Test
    void contrastIsSetAndTold() throws Exception {
        display("REA009616B");
        assertEquals("15", shell("oled:contrast"));
        shell("oled:contrast 200");

        assertEquals(200, front().glass().contrast());
    }

    @Test
    void anUnpluggedPanelIsDiagnosedAndComesBack() throws Exception {
        display("WEP012864Q");
        shell("oled:text 'Hello' 'gateway'");
        shell("oled:sim front unplug");
        until("it is offline", () -> shell("oled:status --json").contains("\"state\":\"offline\""));
        assertTrue(shell("oled:doctor").matches("(?s).*FIX +display front +offline.*"), shell("oled:doctor"));

        shell("oled:sim front plug");
        until("the text is back", this::greets);
    }

    @Test
    void everyStartingConfigurationIsValid() {
        for (Driver driver : service(Devices.class).drivers()) {
            for (ModuleInfo module : driver.modules()) {
                List<String> files =
                        List.of(shell("oled:modules " + module.partNumber()).split("\n\n# "));
                assertEquals(module.interfaces().size(), files.size() - 1, module.name());
                for (String file : files.subList(1, files.size())) {
                    Map<String, String> settings = file.lines()
                            .skip(1)
                            .filter(line -> !line.startsWith("#"))
                            .map(line -> line.split(" = ", 2))
                            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
                    assertNull(driver.read(settings).problem(), file);
                }
            }
        }
    }

    @Test
    void aMistakeIsOneLineThatSaysWhatToDo() throws Exception {
        display("WEH000802A");
        shell("oled:text 'Hello' 'gateway'");
        Map.of(
                        "oled:text", "use: oled:text",
                        "oled:text --display back x", "choose from front",
                        "oled:image /no/such.png", "/no/such.png",
                        "oled:pattern plaid", "checker",
                        "oled:contrast 9", "has no contrast",
                        "oled:swap front LCD1602", "WEA025664A",
                        "oled:swap front WEO012864G 25", "'reset=25'",
                        "oled:show nothing", "no screen called",
                        "oled:alert --for ever x", "30s",
                        "oled:status now", "one word too many")
                .forEach((command, advice) -> {
                    String said = shell(command);
                    assertTrue(
                            said.startsWith("error: ")
                                    && said.contains(advice)
                                    && said.lines().count() == 1,
                            said);
                });
        assertTrue(greets());
    }

    @Test
    void theDoctorEndsWithWhatToLookAtAndAReportHasItAllButTheSecrets(@TempDir Path folder) throws Exception {
        display("WEH000802A");
        configure("oled.screen", "setup", Map.of("menu", "true", "pin", "902107", "row.1", "Locked"));
        until("the screen is listed", () -> shell("oled:screens").contains("setup"));
        shell("oled:text Hello");
        assertTrue(shell("oled:doctor").contains("oled:pattern --display front border"));

        shell("oled:report '" + folder.resolve("report.txt") + "'");
        String report = Files.readString(folder.resolve("report.txt"));
        for (String part : List.of(
                "java.version",
                "org.oledgateway.render.core",
                "\"state\":\"online\"",
                "Now look at the glass",
                "module = WEH000802A",
                "pin = (hidden)",
                "== Picture of front\nHello")) {
            assertTrue(report.contains(part), part + " is not in\n" + report);
        }
        assertFalse(report.contains("902107"), report);
    }
}
