package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.display.Frame;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

class TouchTest extends RigTest {
    private final FakeSensor sensor = new FakeSensor();

    @BeforeEach
    void connect() {
        rig.display("front", "module=MONO");
        touch(false, false, false);
    }

    private void touch(boolean swapAxes, boolean mirrorX, boolean mirrorY) {
        sensor.settings = new TouchSettings("front", sensor, swapAxes, mirrorX, mirrorY);
        rig.gateway.putTouch(sensor, Map.of());
        rig.settle();
    }

    /** Reports a finger at each x and y; none is a release. */
    private void fingers(int... places) {
        sensor.reports.add(IntStream.range(0, places.length / 2)
                .mapToObj(id -> new Sensor.Contact(id, places[2 * id] / 128.0, places[2 * id + 1] / 64.0))
                .toList());
        rig.clock.advance(50);
    }

    private void stroke(int fromX, int fromY, int toX, int toY) {
        fingers(fromX, fromY);
        fingers(toX, toY);
        fingers();
    }

    private String events() {
        return rig.devices.touches().stream()
                .map(event -> event.type().word() + " " + event.x() + " " + event.y())
                .collect(Collectors.joining(", "));
    }

    private String shown() {
        return rig.content.screens().stream()
                .filter(screen -> !screen.shownOn().isEmpty())
                .findFirst()
                .orElseThrow()
                .name();
    }

    @ParameterizedTest
    @CsvSource({"62,31,tap", "20,35,swipe-left", "100,20,swipe-right", "62,5,swipe-up", "55,60,swipe-down"})
    void aStrokeEndsInItsGesture(int x, int y, String gesture) {
        stroke(60, 30, x, y);

        assertEquals("down 60 30, move %d %d, up %d %d, %s 60 30".formatted(x, y, x, y, gesture), events());
    }

    @Test
    void aHoldIsNoTap() {
        fingers(10, 10);
        rig.clock.advance(1_000);
        fingers();

        assertEquals("down 10 10, hold 10 10, up 10 10", events());
    }

    @Test
    void twoFingersMakeNoGesture() {
        fingers(10, 10, 90, 40);
        fingers();

        assertEquals("down 10 10, down 90 40, up 10 10, up 90 40", events());
    }

    @ParameterizedTest
    @CsvSource({
        "0,false,false,false,10 20",
        "90,false,false,false,20 117",
        "180,false,false,false,117 43",
        "270,false,false,false,43 10",
        "0,false,true,false,117 20",
        "0,false,false,true,10 43",
        "0,true,false,false,40 5",
        "90,true,true,false,5 40"
    })
    void contactsLandInThePicture(int rotation, boolean swapAxes, boolean mirrorX, boolean mirrorY, String place) {
        rig.display("front", "module=MONO", "rotation=" + rotation);
        touch(swapAxes, mirrorX, mirrorY);
        fingers(10, 20);

        assertEquals("down " + place, events());
    }

    @Test
    void anOutageCancelsThePress() {
        fingers(10, 10);
        sensor.plugged = false;
        rig.clock.advance(1_000);
        sensor.plugged = true;
        rig.clock.advance(2_000);
        fingers(20, 20);
        fingers();

        assertEquals("down 10 10, cancel 10 10, down 20 20, up 20 20, tap 20 20", events());
    }

    @Test
    void aControllerThatConnectsButCannotBeReadStaysOfflineAndBacksOff() {
        sensor.garbled = true;
        rig.clock.advance(60_000);

        DeviceStatus.Counters counters = rig.status("pad").counters();
        assertEquals(0, counters.recoveries());
        assertTrue(counters.errors() < 40, counters.errors() + " tries in a minute");
    }

    @Test
    void swipesGoRoundTheScreens() {
        List.of("a", "b", "c").forEach(name -> rig.screen(name, "row.1=" + name, "duration=1h"));
        stroke(100, 30, 20, 30);
        assertEquals("b", shown());
        stroke(20, 30, 100, 30);
        stroke(20, 30, 100, 30);
        assertEquals("c", shown());
    }

    @Test
    void aTapEndsAnAlertAndOnlyTheNextPressesTheButtonUnderIt() {
        List<String> pressed = new ArrayList<>();
        rig.gateway.touchListeners.add("faulty", event -> {
            throw new IllegalStateException("a listener's own fault");
        });
        rig.gateway.touchListeners.add(
                "sound", event -> Optional.ofNullable(event.button()).ifPresent(pressed::add));
        rig.screen("s", "row.1={button pump} Pump");
        Frame screen = rig.mono.frame;
        rig.content.alert(null, "Leak", null);
        assertNotEquals(screen, rig.mono.frame);

        rig.clock.advance(500);
        stroke(64, 32, 64, 32);
        assertEquals(screen, rig.mono.frame);
        assertEquals(List.of(), pressed);
        stroke(64, 32, 64, 32);
        assertEquals(List.of("pump"), pressed);
        assertHas("a listener's own fault", rig.problems());
    }

    @Test
    void theTouchThatWakesDoesNothingElse() {
        rig.care("sleep.after=1s");
        List.of("a", "b").forEach(name -> rig.screen(name, "row.1=" + name, "duration=1h"));
        rig.clock.advance(1_500);
        assertFalse(rig.mono.look.on());

        stroke(100, 30, 20, 30);
        assertTrue(rig.mono.look.on());
        assertEquals("a", shown());
        assertEquals("", events());
        stroke(100, 30, 20, 30);
        assertEquals("b", shown());
    }

    @Test
    void aPalmPressesNothingEvenAsItComesAndGoes() {
        fingers(60, 30);
        sensor.reports.add(List.of(new Sensor.Contact(0, 0.5, 0.5), Sensor.Contact.PALM));
        rig.clock.advance(1_000);
        fingers(60, 30);
        fingers();
        assertEquals("down 60 30, cancel 60 30", events());

        sensor.reports.add(List.of(Sensor.Contact.PALM));
        rig.clock.advance(1_000);
        stroke(5, 5, 5, 5);
        assertHas("tap 5 5", events());
    }
}
