package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SwapTest extends RigTest {
    @BeforeEach
    void showText() {
        rig.display("front", "module=LETTERS", "bus=sim", "rank=3", "i2c=1", "reset=25");
        rig.text("Hello");
    }

    @Test
    void theTextFollowsOntoTheSameLines() throws IOException {
        rig.devices.swap("front", "twin-full", Map.of());

        assertEquals(List.of("dark", "Hello   |        "), List.of(rig.letters.text(), rig.twin.text()));
        assertEquals(1, rig.twin.connects);
        assertEquals(Rig.pairs("module=TWIN", "bus=sim", "rank=3", "i2c=1", "reset=25"), rig.stored.get("front"));
    }

    @Test
    void anotherInterfaceDropsTheWiringAndAnEmptyValueDropsAKey() throws IOException {
        rig.devices.swap("front", "SPARE", Rig.pairs("spi=0.0", "DC=24", "rank="));
        assertEquals(Rig.pairs("module=SPARE", "bus=sim", "spi=0.0", "dc=24"), rig.stored.get("front"));

        rig.devices.swap("front", "SPARE", Rig.pairs("spi=0.1"));
        assertEquals(Rig.pairs("module=SPARE", "bus=sim", "spi=0.1", "dc=24"), rig.stored.get("front"));
    }

    @Test
    void anAbsentModuleIsNotStored() {
        rig.twin.plugged = false;
        assertUndone(IOException.class, "no answer on a", "TWIN");
    }

    @Test
    void aSwapThatCannotBeStoredIsUndone() {
        rig.readOnly = true;
        assertUndone(IOException.class, "read-only", "TWIN");
    }

    @Test
    void aMistakeIsRefusedBeforeAnythingIsTouched() {
        assertUndone(IllegalArgumentException.class, "one of LETTERS, MONO, SPARE, TWIN", "NONE");
        assertUndone(IllegalArgumentException.class, "contrast = '300'", "MONO", "contrast=300");
        assertUndone(IllegalArgumentException.class, "the nearest is reset", "MONO", "rset=3");
        assertEquals(1, rig.letters.connects);
    }

    @Test
    void aFailedSwapKeepsTheContrastThatWasSet() throws IOException {
        rig.devices.swap("front", "MONO", Map.of());
        rig.devices.contrast("front", 10);
        rig.twin.plugged = false;
        assertThrows(IOException.class, () -> rig.devices.swap("front", "TWIN", Map.of()));

        assertEquals(10, rig.mono.look.contrast());
    }

    @Test
    void aSpareStaysDarkDuringASwap() throws IOException {
        rig.display("spare", "module=SPARE");
        int shows = rig.spare.shows;

        rig.devices.swap("front", "TWIN", Map.of());

        assertEquals(shows, rig.spare.shows);
        assertEquals("dark", rig.spare.text());
    }

    @Property(tries = 150, seed = "20261220")
    void anyMixOfDrawingSwapsAndFaultsEndsInTheRightPicture(
            @ForAll @Size(max = 40) List<@IntRange(max = 59) Integer> steps) throws IOException {
        try (var scratch = new Scratch()) {
            mix(scratch.rig, steps);
        }
    }

    private static void mix(Rig mixed, List<Integer> steps) {
        mixed.display("front", "module=LETTERS");
        mixed.text("start");
        String text = "start";
        for (int step : steps) {
            FakePanel panel = mixed.panels.get(step / 5 % 3);
            switch (step % 5) {
                case 0 -> {
                    text = "n" + step;
                    mixed.text(text);
                }
                case 1 -> panel.plugged = !panel.plugged;
                case 2 -> panel.failures = step / 15;
                case 3 -> mixed.clock.advance(50L * step);
                default -> trySwap(mixed, panel);
            }
        }
        mixed.panels.forEach(panel -> panel.plugged = true);
        mixed.clock.advance(10_000);

        for (FakePanel panel : mixed.panels.subList(0, 3)) {
            boolean configured = panel.module.isCalled(mixed.stored.get("front").get("module"));
            assertEquals(configured ? "%-8s|        ".formatted(text) : "dark", panel.text());
        }
        assertEquals(1, mixed.sockets.size());
    }

    private static void trySwap(Rig rig, FakePanel panel) {
        Map<String, String> before = rig.stored.get("front");
        try {
            rig.devices.swap("front", panel.module.name(), Map.of());
        } catch (IOException refused) {
            assertSame(before, rig.stored.get("front"));
        }
    }

    private void assertUndone(Class<? extends Exception> kind, String reason, String module, String... settings) {
        assertHas(
                reason,
                assertThrows(kind, () -> rig.devices.swap("front", module, Rig.pairs(settings)))
                        .getMessage());
        assertEquals("Hello   |        ", rig.letters.text());
        assertEquals("LETTERS", rig.stored.get("front").get("module"));
        assertNull(rig.status("front").problem());
    }

    @Test
    void anErrorInMidSwapEndsTheTrial() {
        rig.onSave = () -> {
            throw new NoClassDefFoundError("in the store");
        };
        assertUndone(IOException.class, "in the store", "TWIN");
    }

    @Test
    void anEditThatTheStoreHasNotPassedOnIsKept() throws IOException {
        rig.edited = Rig.pairs("module=LETTERS", "rank=7");

        rig.devices.swap("front", "TWIN", Map.of());

        assertEquals(Rig.pairs("module=TWIN", "rank=7"), rig.stored.get("front"));
    }
}
