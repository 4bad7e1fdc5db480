package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalTime;
import java.time.ZoneId;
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

    @Test
    void anAlarmsScreenWakesThePanelAndItsEndDoesNot() {
        rig.care("dim.after=1m", "sleep.after=2m");
        rig.screen("calm", "row.1=Calm");
        rig.screen("hot", "row.1=Hot", "priority=1", "when=t > 80");
        rig.screen("leak", "row.1=Leak", "priority=1", "when=leak");
        rig.clock.advance(200_000);

        rig.set("t", "99");
        assertEquals(new Look(true, 99, false), rig.mono.look);
        rig.clock.advance(70_000);
        rig.set("t", "98");
        assertEquals(new Look(true, 25, false), rig.mono.look);
        rig.set("leak", "on");
        assertEquals(new Look(true, 99, false), rig.mono.look);
        assertEquals(List.of("front"), rig.gateway.pipelines.displaysShowing("leak"));

        rig.clock.advance(200_000);
        rig.set("t", "20");
        rig.set("leak", "off");
        assertFalse(rig.mono.look.on());
    }

    @Test
    void aScreenCanKeepThePanelAwake() {
        rig.care("sleep.after=1m");
        rig.screen("hot", "row.1=Hot", "awake=true", "when=hot");
        rig.screen("rest", "row.1=Calm", "priority=-1");
        rig.set("hot", "1");
        rig.clock.advance(3_600_000);
        assertTrue(rig.mono.look.on());

        rig.set("hot", "0");
        assertFalse(rig.mono.look.on());
    }

    @Test
    void atNightAPanelIsLitOnlyForAWhileAfterSomethingWakesIt() {
        LocalTime now = LocalTime.now(ZoneId.systemDefault()).withSecond(0).withNano(0);
        rig.care("sleep.between=" + now.plusHours(2) + "-" + now.minusHours(2));
        rig.clock.advance(100);
        assertTrue(rig.mono.look.on());
        rig.care("sleep.between=" + now.minusHours(2) + " - " + now.plusHours(2));
        rig.clock.advance(100);
        assertFalse(rig.mono.look.on());

        rig.content.alert(null, "Leak", null);
        rig.clock.advance(29_000);
        assertTrue(rig.mono.look.on());
        rig.clock.advance(2_000);
        assertFalse(rig.mono.look.on());

        rig.care("sleep.between=10pm-6am");
        assertHas("such as 22:00-06:00", rig.problems());
    }

    @Test
    void aSleepingDisplayIsNotDrawnUnlessItsPictureIsAskedFor() {
        rig.care("sleep.after=1s");
        rig.screen("s", "row.1={n}");
        rig.set("n", "1");
        Frame one = rig.mono.frame;
        rig.set("n", "2");
        rig.clock.advance(2_000);

        rig.set("n", "1");
        assertNull(rig.gateway.pipelines.find("front").orElseThrow().snapshot().picture());
        assertEquals(one, rig.devices.picture(null));
        assertFalse(rig.mono.look.on());
    }

    @Test
    void anOrdinaryScreenThatJoinsTheTurnsWakesNothing() {
        rig.care("sleep.after=1m");
        rig.screen("fallback", "row.1=Idle", "priority=-1");
        rig.screen("boiler", "row.1=Boiler");
        rig.screen("pump", "row.1=Pump", "when=pump");
        rig.clock.advance(70_000);

        rig.set("pump", "on");

        assertFalse(rig.mono.look.on());
    }
}
