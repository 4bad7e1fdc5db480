package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.oledgateway.control.DeviceStatus.State;
import org.oledgateway.display.Display;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Look;
import org.oledgateway.display.Pixels;
import org.oledgateway.display.Setup;
import org.oledgateway.support.png.Png;

class ConfigurationTest extends RigTest {
    @Test
    void aWrongEditKeepsTheLastGoodSettings() {
        rig.display("front", "module=MONO", "contrast=90");
        for (String edit : List.of("contrast=300", "contarst=20")) {
            rig.display("front", "module=MONO", edit);

            assertEquals(State.ONLINE, rig.status("front").state());
            assertHas("contrast", rig.status("front").problem());
            assertEquals(90, rig.mono.look.contrast());
        }
        rig.display("front", "module=MONO", "contrast=20", "invert=true");
        assertNull(rig.status("front").problem());
        assertEquals(new Look(true, 20, true), rig.mono.look);
        assertEquals(1, rig.mono.connects);
    }

    @Test
    void aNewDeviceIsInvalidWithAWrongValueButStartsWithAnUnknownKey() {
        rig.display("wrong", "module=MONO", "rotation=45");
        rig.display("typo", "module=LETTERS", "rnak=1");

        assertEquals(State.INVALID, rig.status("wrong").state());
        assertEquals(
                "rotation = '45': expected one of 0, 90, 180, 270",
                rig.status("wrong").problem());
        assertEquals(State.ONLINE, rig.status("typo").state());
        assertEquals(
                "unknown key 'rnak'; the nearest is rank", rig.status("typo").problem());
    }

    @Test
    void aSecondDeviceOfOneNameWaitsForTheFirstToGo() {
        rig.display("one", "module=LETTERS", "name=front");
        rig.display("two", "module=TWIN", "name=Front");
        rig.text("Hello");
        assertEquals(State.INVALID, rig.status("Front").state());
        assertHas("another display has this name", rig.status("Front").problem());

        rig.delete("one");
        assertEquals("dark", rig.letters.text());
        assertEquals("Hello   |        ", rig.twin.text());
    }

    @Test
    void aDisplayThatWaitsForLinesGetsThemAtOnce() {
        rig.display("old", "module=LETTERS");
        rig.display("new", "module=TWIN");
        rig.clock.advance(60_000);
        assertHas("busy", rig.status("new").problem());

        rig.delete("old");
        rig.clock.advance(1);
        assertEquals(State.ONLINE, rig.status("new").state());
    }

    @Test
    void rankThenNameChooseTheActiveDisplayUnlessOneIsUsed() {
        rig.display("b", "module=LETTERS");
        rig.display("a", "module=SPARE");
        assertTrue(rig.status("a").active());
        rig.display("b", "module=LETTERS", "rank=1");
        assertTrue(rig.status("b").active());

        rig.devices.use("a");
        assertTrue(rig.status("a").active());
        rig.spare.plugged = false;
        rig.clock.advance(2_100);
        assertTrue(rig.status("b").active());
    }

    @Test
    void contentCanBeAimedAndTheLatestCommandWins() {
        rig.display("a", "module=LETTERS");
        rig.display("b", "module=SPARE");
        rig.content.text("*", List.of("All"), null);
        rig.content.text("b", List.of("Only b"), null);
        rig.text("Active");
        assertEquals(List.of("Active  |        ", "Only b  |        "), List.of(rig.letters.text(), rig.spare.text()));

        rig.content.clear("b");
        assertEquals(List.of("Active  |        ", "dark"), List.of(rig.letters.text(), rig.spare.text()));
        var refusal = assertThrows(IllegalArgumentException.class, () -> rig.content.clear("c"));
        assertEquals("no display is called 'c'; choose from a, b", refusal.getMessage());
    }

    @Test
    void thePictureTurnsClockwise() throws IOException {
        Path file = folder.resolve("corner.png");
        Files.write(file, Png.grey(64, 128, 1, (x, y) -> x == 0 && y == 0 ? 1 : 0));
        rig.display("front", "module=MONO", "rotation=90");
        rig.content.image(null, file);
        assertEquals(Pixels.of(128, 64, 1, (x, y) -> x == 127 && y == 0 ? 1 : 0), rig.mono.frame);

        rig.display("front", "module=MONO", "rotation=270");
        assertEquals(Pixels.of(128, 64, 1, (x, y) -> x == 0 && y == 63 ? 1 : 0), rig.mono.frame);
        assertEquals(1, rig.devices.picture(null).pixels().level(0, 0));
    }

    @Test
    void theKeysOfEveryDisplayAreReadForADriverThatLetsThemPass() {
        var own = new DisplaySettings(rig.mono.module, rig.mono, 0, 0, 99, false);
        Display display = () -> new Setup<>("front", "MONO", own, null, Set.of("module"));

        rig.gateway.putDisplay(display, Rig.pairs("module=MONO", "contrast=20", "band=16"));
        rig.settle();
        assertNull(rig.status("front").problem());
        assertEquals(20, rig.mono.look.contrast());

        rig.gateway.putDisplay(display, Rig.pairs("module=MONO", "bnad=16"));
        assertEquals(
                "unknown key 'bnad'; the nearest is band", rig.status("front").problem());
        rig.gateway.putDisplay(display, Rig.pairs("module=MONO", "band=64"));
        assertHas("band = '64'", rig.status("front").problem());
    }

    @Test
    void aDriverWithAnImpossibleSizeIsInvalid() {
        var absurd = new FakePanel("ABSURD", new Format.Matrix(0, 64, 1), "d", rig.sockets);
        rig.gateway.putDisplay(
                () -> new Setup<>("odd", "ABSURD", new DisplaySettings(absurd.module, absurd, 9, 0, 99, false), null),
                Map.of());
        rig.display("front", "module=LETTERS");

        assertHas("the size 0x64", rig.status("odd").problem());
        assertTrue(rig.status("front").active());
    }

    @Test
    void aSecondDriverForOneConfigurationIsNamedAsSuch() {
        rig.display("front", "module=LETTERS");
        Map<String, String> properties = Rig.pairs("module=TWIN", "service.pid=fake~front");

        rig.gateway.putDisplay(() -> rig.read(properties), properties);

        assertHas(
                "two drivers take the configuration 'fake~front'",
                rig.devices.status().toJson());
    }
}
