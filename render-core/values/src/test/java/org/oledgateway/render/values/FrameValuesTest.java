package org.oledgateway.render.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Values;

class FrameValuesTest {
    private final StoppedClock clock = new StoppedClock();
    private final LiveValues live = clock.values();
    private final Values values = live.sender("test").values();

    @Test
    void aMessageThatArrivesInMidFrameWaitsForTheNext() {
        values.accept(Map.of("k", "{\"a\": 1, \"b\": 1, \"l\": [1]}"), null);
        var watch = live.at(0);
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
        var watch = live.at(0);

        assertEquals(
                List.of("l.2", "l.3", "l.10", "l.fan", "l.Pump"),
                watch.readings(null).items("l"));
        assertEquals(5_000, watch.expiresAt());
        assertEquals(4, live.at(5_000).readings(null).items("l").size());
        assertEquals(List.of(), live.at(1_000).readings(Duration.ofSeconds(1)).items("l"));
    }

    @Test
    void aNewItemRedrawsItsListAndNothingElseDoes() {
        var wakes = new AtomicInteger();
        live.onChange(wakes::incrementAndGet);
        var watch = live.at(0);
        assertEquals(List.of(), watch.readings(null).items("plc.alarms"));
        live.use(this, watch.keys());

        values.set("plc.other", "1", null);
        assertEquals(0, wakes.get());
        assertFalse(watch.outdated());

        values.set("plc.alarms.0.text", "Leak", null);
        assertEquals(1, wakes.get());
        assertTrue(watch.outdated());
    }

    @Test
    void anotherLanguageRedraws() {
        var watch = live.at(0);
        live.language(Locale.GERMAN);
        assertTrue(watch.outdated());
        assertEquals(Locale.GERMAN, live.at(0).readings(null).locale());
    }
}
