package org.oledgateway.render.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FrameValuesTest {
    private final StoppedClock clock = new StoppedClock();
    private final ValueStore values = new ValueStore(clock);

    @Test
    void aMessageThatArrivesInMidFrameWaitsForTheNext() {
        values.accept(Map.of("k", "{\"a\": 1, \"b\": 1, \"l\": [1]}"), null);
        var watch = new FrameValues(values, 0);
        Readings frame = watch.readings(null);
        assertEquals("1", frame.value("k.a"));

        values.accept(Map.of("k", "{\"a\": 2, \"b\": 2, \"l\": []}"), null);

        assertEquals("1", frame.value("k.b"));
        assertEquals(List.of("k.l.0"), frame.items("k.l"));
        assertTrue(watch.outdated());
    }

    @Test
    void itemsAreNumbersInOrderAndThenNames() {
        List.of("l.10", "l.Pump.text", "l.2.a", "l.2.b", "l.fan", "l", "list.1")
                .forEach(key -> values.set(key, "x", null));
        values.set("l.3", "x", Duration.ofSeconds(5));
        var watch = new FrameValues(values, 0);

        assertEquals(
                List.of("l.2", "l.3", "l.10", "l.fan", "l.Pump"),
                watch.readings(null).items("l"));
        assertEquals(5_000, watch.expiresAt());
        assertEquals(4, new FrameValues(values, 5_000).readings(null).items("l").size());
        assertEquals(
                List.of(),
                new FrameValues(values, 1_000).readings(Duration.ofSeconds(1)).items("l"));
    }

    @Test
    void aNewItemRedrawsItsListAndNothingElseDoes() {
        var wakes = new AtomicInteger();
        values.onChange(wakes::incrementAndGet);
        var watch = new FrameValues(values, 0);
        assertEquals(List.of(), watch.readings(null).items("plc.alarms"));
        values.watch(watch.keys(), Set.of());

        values.set("plc.other", "1", null);
        assertEquals(0, wakes.get());
        assertFalse(watch.outdated());

        values.set("plc.alarms.0.text", "Leak", null);
        assertEquals(1, wakes.get());
        assertTrue(watch.outdated());
    }

    @Test
    void anotherLanguageRedraws() {
        var watch = new FrameValues(values, 0);
        values.language(Locale.GERMAN);
        assertTrue(watch.outdated());
        assertEquals(Locale.GERMAN, new FrameValues(values, 0).readings(null).locale());
    }
}
