package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.control.DeviceStatus.State;
import org.oledgateway.display.Frame;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.schedule.DisplaySelector;

class HealingTest extends RigTest {
    @BeforeEach
    void showText() {
        rig.display("front", "module=LETTERS", "rank=1");
        rig.text("Hello", "gateway");
    }

    @Test
    void aGlitchIsMendedWithoutAReset() {
        rig.letters.failures = 1;
        rig.text("Next");

        assertEquals("Next    |        ", rig.letters.text());
        assertEquals(1, rig.letters.connects);
        assertEquals(1, rig.status("front").counters().recoveries());
    }

    @Test
    void theLatestPictureReturnsWithinThreeSecondsOfALongOutage() {
        rig.letters.plugged = false;
        rig.clock.advance(2_100);
        assertEquals(State.OFFLINE, rig.status("front").state());
        assertHas("no answer on a", rig.status("front").problem());

        long before = rig.clock.now();
        rig.text("Latest");
        assertEquals(before, rig.clock.now(), "a caller does not wait on a dead bus");

        rig.clock.advance(600_000);
        rig.letters.plugged = true;
        rig.clock.advance(2_100);
        assertEquals("Latest  |        ", rig.letters.text());
        assertEquals(State.ONLINE, rig.status("front").state());
    }

    @Test
    void drawingOnAnAbsentPanelDoesNotHastenTheRetries() {
        rig.letters.plugged = false;
        for (int frame = 0; frame < 3_000; frame++) {
            rig.text("n" + frame);
            rig.clock.advance(20);
        }
        assertTrue(rig.letters.connects < 40, rig.letters.connects + " tries in a minute");
    }

    @Test
    void theSpareTakesOverAndHandsBack() {
        rig.display("spare", "module=SPARE");
        assertEquals("dark", rig.spare.text());

        rig.letters.plugged = false;
        rig.text("Still", "here");
        assertEquals("Still   |here    ", rig.spare.text());
        assertTrue(rig.status("spare").active());

        rig.letters.plugged = true;
        rig.clock.advance(3_000);
        assertEquals("Still   |here    ", rig.letters.text());
        assertEquals("dark", rig.spare.text());
    }

    @Test
    void aStillPictureCostsOnlyProbesAndTheRefresh() {
        int shows = rig.letters.shows;
        rig.text("Hello", "gateway");
        rig.letters.frame = Frame.blank(FakePanel.CHARACTERS);
        long runs = rig.clock.runs;
        rig.clock.advance(61_000);

        assertEquals("Hello   |gateway ", rig.letters.text());
        assertEquals(shows, rig.letters.shows);
        assertEquals(2, rig.letters.refreshes);
        // A probe every two seconds, and the watchdog's look at its deadline.
        assertTrue(rig.clock.runs - runs < 70, rig.clock.runs - runs + " wake-ups");
    }

    @Test
    void refreshAndProbeCanBeSwitchedOff() {
        rig.care("refresh=off", "probe=off");
        rig.clock.advance(600_000);

        assertEquals(List.of(1, 0), List.of(rig.letters.refreshes, rig.letters.probes));
    }

    @Test
    void aPictureThatCannotBeDrawnLeavesItsOwnDisplayDarkAndSaysSo() {
        rig.display("spare", "module=SPARE");
        rig.gateway.services.commands().put(this, DisplaySelector.of("front"), new Body.Image(null), null);
        rig.gateway.wakeAndAwait(DisplaySelector.ALL);
        rig.content.text("spare", List.of("Fine"), null);

        assertEquals(List.of("dark", "Fine    |        "), List.of(rig.letters.text(), rig.spare.text()));
        assertHas("cannot be drawn", rig.status("front").problem());

        rig.text("Again");
        assertEquals("Again   |        ", rig.letters.text());
        assertNull(rig.status("front").problem());
    }
}
