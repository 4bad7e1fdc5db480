package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;

class CareTest extends RigTest {
    @BeforeEach
    void connect() {
        rig.display("front", "module=MONO");
    }

    @Test
    void textMovesAndLosesNothing() {
        rig.text("Hello", "gateway");
        Set<String> places = new HashSet<>();
        for (int step = 0; step < 12; step++) {
            places.add(rig.mono.frame.toString());
            rig.clock.advance(301_000);
        }

        assertTrue(places.size() >= 4, places.size() + " places");
        assertEquals(
                1,
                places.stream()
                        .map(picture ->
                                picture.chars().filter(dot -> dot == '#').count())
                        .distinct()
                        .count());
    }

    @Test
    void valuesRefreshesAndRecoveriesDoNotKeepAPanelAwake() {
        rig.care("dim.after=1m", "sleep.after=2m", "refresh=10s", "shift=off");
        rig.screen("s", "row.1={n}");
        List<Look> looks = new ArrayList<>();
        for (int second = 0; second < 150; second++) {
            rig.mono.plugged = second < 125 || second > 135;
            rig.set("n", Integer.toString(second));
            rig.clock.advance(1_000);
            looks.add(rig.mono.look);
        }
        assertEquals(new Look(true, 99, false), looks.get(55));
        assertEquals(new Look(true, 25, false), looks.get(65));
        assertTrue(looks.subList(121, 150).stream().noneMatch(Look::on));

        Frame stale = rig.mono.frame;
        rig.content.clear(null);
        assertEquals(new Look(true, 99, false), rig.mono.look);
        assertNotEquals(stale, rig.mono.frame);
        assertEquals(rig.devices.picture(null), rig.mono.frame);
    }

    @Test
    void wrongCareSettingsAreReportedAndTheLastGoodOnesStay() {
        rig.care("sleep.after=1s");
        rig.care("sleep.after=soon");
        assertHas("oled.care: sleep.after = 'soon'", rig.problems());
        rig.care("sleep=off");
        assertHas("unknown key 'sleep'", rig.problems());

        rig.clock.advance(1_100);
        assertFalse(rig.mono.look.on());
    }
}
