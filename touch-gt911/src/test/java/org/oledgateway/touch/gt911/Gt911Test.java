package org.oledgateway.touch.gt911;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oledgateway.kit.link.Link;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.kit.wiring.Connector;
import org.oledgateway.kit.wiring.Interfaces;
import org.oledgateway.sim.Bench;
import org.oledgateway.sim.Gt911;
import org.oledgateway.sim.SimulatedBus;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

class Gt911Test {
    private static final Duration WAIT = Duration.ofSeconds(1);
    private static final String ALL_PINS = "i2c=1 interrupt=17 reset=27";

    private final SimulatedBus bus = SimulatedBus.withVirtualClock();
    private final Bench bench = bus.bench("front");
    private final Gt911 chip = bench.touch();

    @ParameterizedTest
    @ValueSource(
            strings = {
                ALL_PINS,
                ALL_PINS + " address=0x14",
                "i2c=1",
                "i2c=1 reset=27",
                "i2c=1 interrupt=17",
                "display=front"
            })
    void notReadyIsNoRelease(String keys) throws IOException {
        try (Sensor.Connection touch = connect(keys)) {
            chip.report(0x81, 0, 200, 100);
            assertEquals("0: 100 50", next(touch));
            assertEquals("nothing new", next(touch));
            assertEquals("nothing new", next(touch));
            chip.report(0x81, 0, 255, 127);
            chip.report(0x80);
            assertEquals("0: 127 63", next(touch));
            assertEquals("", next(touch));
            assertEquals("nothing new", next(touch));
            touch.probe();
        }
        assertEquals(List.of(), bench.violations());
        assertEquals(0, bench.openPorts());
    }

    @Test
    void aLargeContactIsAPalm() throws IOException {
        Sensor.Connection touch = connect(ALL_PINS);
        chip.report(0xC1, 0, 20, 20);
        chip.report(0xC0);
        assertEquals(Sensor.Contact.PALM, touch.read(WAIT).orElseThrow().get(1));
        assertEquals(List.of(Sensor.Contact.PALM), touch.read(WAIT).orElseThrow());
    }

    @Test
    void aTapArrivesAfterManyFingersAndAnImpossibleCount() throws IOException {
        Sensor.Connection touch = connect(ALL_PINS);
        chip.report(0x85, 4, 0, 0, 0x21, 2, 2, 2, 4, 4, 3, 6, 6, 0, 9999, 9999);
        chip.report(0x8F);
        chip.report(0x81, 0, 20, 20);
        assertEquals("4: 0 0, 1: 1 1, 2: 2 2, 3: 3 3, 0: 127 63", next(touch));
        assertEquals("nothing new", next(touch));
        assertEquals("0: 10 10", next(touch));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void wakesOnTheSignalThatTheChipIsSetTo(int mode) throws IOException {
        chip.put(0x804D, mode);
        Sensor.Connection touch = connect(ALL_PINS);
        chip.report(0x00);
        long before = bench.traffic().counts().calls();
        assertEquals("nothing new", next(touch));
        assertEquals(12, bench.traffic().counts().calls() - before, "the wait, and eleven looks for a lagging report");
    }

    @Test
    void scalesByTheChipsRangeOrElseTheModules() throws IOException {
        chip.put(0x8048, 0, 4, 0, 2);
        try (Sensor.Connection touch = connect("i2c=1")) {
            chip.report(0x81, 0, 512, 128);
            assertEquals("0: 64 16", next(touch));
        }
        chip.put(0x8048, 0, 0, 0, 0);
        try (Sensor.Connection touch = connect("i2c=1")) {
            chip.report(0x81, 0, 128, 32);
            assertEquals("0: 64 16", next(touch));
        }
    }

    @Test
    void findsTheOtherAddressAndDropsAStaleReport() throws IOException {
        chip.answerAt(0x14);
        chip.report(0x81, 0, 1, 1);
        assertEquals("nothing new", next(connect("i2c=1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {ALL_PINS, "i2c=1 reset=2:27"})
    void asksASlowChipAgainAtBothAddresses(String keys) throws IOException {
        chip.answerAt(0x14);
        bench.deafAfterReset(Duration.ofMillis(400));
        tap(keys);
        assertEquals(List.of(), bench.violations());
    }

    @Test
    void withoutAResetPinAMissingChipFailsAtOnce() {
        bench.plug(false);
        String message = assertThrows(IOException.class, () -> connect("i2c=1")).getMessage();
        assertTrue(message.endsWith("(no GT911 at 0x14 either)"), message);
        assertEquals(Duration.ZERO, bench.paused());
    }

    @Test
    void refusesAnotherChipAndNoticesAHungOne() throws IOException {
        try (Sensor.Connection touch = connect("i2c=1")) {
            chip.put(0x8140, '9', '2', '7', '1');
            assertThrows(IOException.class, touch::probe);
        }
        String message = assertThrows(IOException.class, () -> connect("i2c=1")).getMessage();
        assertTrue(
                message.startsWith("the chip on /dev/i2c-1 at 0x5d is no GT911: its product ID reads 39 32 37 31"),
                message);
        assertEquals(0, bench.openPorts());
    }

    @ParameterizedTest
    @ValueSource(strings = {ALL_PINS, "i2c=1"})
    void survivesTheFailureOfEachOperation(String keys) throws IOException {
        tap(keys);
        long calls = bench.traffic().counts().calls();
        for (int failure = 0; failure < 2 * calls; failure++) {
            bench.traffic().fail(failure / 2, failure % 2);
            assertThrows(IOException.class, () -> tap(keys));
            assertEquals(0, bench.openPorts());
            tap(keys);
        }
    }

    @Test
    void anIdlePollReadsOneByte() throws IOException {
        Sensor.Connection touch = connect("i2c=1");
        Duration before = touch.busTime();
        assertEquals("nothing new", next(touch));
        assertEquals(Duration.ofNanos(140_000), touch.busTime().minus(before));
    }

    @Test
    void aQuietChipIsAskedOnceASecondButUnderAFingerAtEveryWait() throws IOException {
        Sensor.Connection touch = connect(ALL_PINS);
        Duration wait = Duration.ofMillis(250);
        chip.put(0x814E, 0x81); // a report whose edge was lost
        for (int waits = 1; waits < 4; waits++) {
            assertTrue(touch.read(wait).isEmpty());
        }
        assertEquals(1, touch.read(wait).orElseThrow().size());
        bench.plug(false);
        assertThrows(IOException.class, () -> touch.read(wait));
    }

    @Test
    void madeUpWiringLeavesTheDisplayItsLines() throws IOException {
        var settings = new Settings(Map.of("bus", "sim"));
        var display = Attachment.read(settings, List.of(bus), "front", "WEA025664A", Interfaces.of(Connector.SPI));
        Sensor.Connection touch = connect("display=front");
        display.open(port -> Link.open(port, display, false));
        chip.report(0x81, 0, 20, 20);
        assertEquals("0: 10 10", next(touch));
    }

    @Test
    void readsItsSettings() {
        var component = new Gt911Touch(List.of(bus), properties("i2c=1 display=rear swap.axes=yes mirror.y=1"));
        TouchSettings settings = component.setup().settings();
        assertEquals(new TouchSettings("rear", settings.sensor(), true, false, true), settings);
        assertEquals("/dev/i2c-1 at 0x5d or 0x14, polled", settings.sensor().wiring());
        component.modified(properties("i2c=1 display=rear"));
        assertEquals(settings.sensor(), component.setup().settings().sensor());
        component.modified(properties("i2c=1 address=0xBA"));
        assertEquals(
                "address = '0xBA': expected 0x5d or 0x14; this is the 8-bit form, with the R/W bit, of 0x5d",
                component.setup().problem());
    }

    private void tap(String keys) throws IOException {
        try (Sensor.Connection touch = connect(keys)) {
            chip.report(0x81, 0, 20, 20);
            assertEquals("0: 10 10", next(touch));
        }
    }

    private Sensor.Connection connect(String keys) throws IOException {
        return new Gt911Touch(List.of(bus), properties("bus=sim " + keys))
                .setup()
                .settings()
                .sensor()
                .connect();
    }

    private static Map<String, Object> properties(String keys) {
        return Stream.of(("name=front " + keys).split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** The fingers in the pixels of a 128x64 glass. */
    private static String next(Sensor.Connection touch) throws IOException {
        return touch.read(WAIT)
                .map(contacts -> contacts.stream()
                        .map(finger -> finger.id() + ": " + (int) (finger.x() * 128) + " " + (int) (finger.y() * 64))
                        .collect(Collectors.joining(", ")))
                .orElse("nothing new");
    }
}
