package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.content.Values;
import org.oledgateway.render.values.history.Histories;

/** The functions and curves on the glass. */
class HistoryTest extends RigTest {
    private void panel(String... settings) {
        rig.display("front", "module=LETTERS");
        rig.screen("s", settings);
        assertEquals("", rig.problems());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {min(c)} {max(c)} => [3.31, 3.2, 3.5] => 3.2 3.5
            {sum(c)} {mean(c)} => [1, 1, 2] => 4 / 1.3333
            {sum(c)} {max(c)} => [] => 0 -
            {sum(c)} => [1, "unavailable"] => -
            {max(c)} => [1, null] => -
            {sum(c)} => ["1.5 kW", "900 W"] => -
            {bit(c, 0)}{bit(c, 1)}{bit(c, 40)} => -2 => 011
            {bit(c, 63)} => 9223372036854775808 => 1
            {bit(c, 0)} => 1.5 => -
            {if c = a and not missing(c) or bit(d, 1)} x => a => x
            {MAX (c,2s) * 2} => 4 => 8
            """)
    void shows(String row, String payload, String expected) {
        panel("row.1=" + row);
        rig.send("c", payload);
        assertEquals(expected, rig.words());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {increase(m)} => increase needs a span
            {max(t, 8d)} => up to 7d, or today
            {sum(t, 1h)} => sum takes a key and nothing else
            {bit(w, 64)} => from 0 to 63
            {max(a + b, 1h)} => max takes one key
            {max(rate(a), 1h)} => no sum or other function
            {rate(a} => a ( is not closed
            {trend t over ever} => over needs a span
            """)
    void refuses(String row, String cause) {
        assertHas(cause, rig.content.check("s", Map.of("row.1", row)).get("row.1"));
    }

    @Test
    void aListWithAStaleItemHasNoSum() {
        panel("row.1={sum(c)}");
        rig.values.set("c.a", "1", Duration.ofSeconds(1));
        rig.set("c.b", "2");
        assertEquals("3", rig.words());
        rig.clock.advance(1_100);
        assertEquals("-", rig.words());
    }

    @Test
    void everyReadingCountsAlsoWhileThePanelSleeps() {
        rig.care("sleep.after=1s");
        panel("row.1={min(t, 1m)} {max(t, 1m)}");
        rig.clock.advance(2_000);
        Stream.of("4", "-2", "9", "5").forEach(reading -> rig.values.set("t", reading, null));
        rig.care();
        rig.clock.advance(100);
        assertEquals("-2 9", rig.words());
        rig.clock.advance(61_000);
        assertEquals("5 5", rig.words());
    }

    @Test
    void eachItemOfAListHasItsOwnRate() {
        panel("row.1={each p} {rate(.n)}");
        rig.send("p", "{'a': {'n': 18446744073709551000}, 'b': {'n': 5}}");
        rig.clock.advance(2_000);
        rig.send("p", "{'a': {'n': 18446744073709551006}, 'b': {'n': 5}}");
        assertEquals("3 / 0", rig.words());
    }

    @Test
    void aRetainedReadingGivesNoRate() {
        panel("row.1={rate(n)}");
        rig.values.accept(Map.of("n", "100"), null, Values.Option.AGE_UNKNOWN);
        rig.clock.advance(1_000);
        rig.set("n", "700");
        assertEquals("-", rig.words());
        rig.clock.advance(1_000);
        rig.set("n", "710");
        assertEquals("10", rig.words());
    }

    @Test
    void aWatchRecordsWhatItsConditionNames() {
        List<Optional<Boolean>> heard = new ArrayList<>();
        var unused = rig.values.watchCondition("max(t, 10s) > 8 or age(t) > 20", heard::add);
        rig.values.set("t", "9", null);
        rig.values.set("t", "1", null);
        rig.clock.advance(30_000);
        assertEquals(List.of(Optional.of(true), Optional.of(false), Optional.of(true)), heard);
    }

    @Test
    void aScreensLifetimeEndsAReadingForItsCurve() {
        panel("lifetime=2s", "row.1={trend t 0..3 over 8s}");
        rig.set("t", "3");
        rig.clock.advance(6_500);
        rig.set("t", "3");
        rig.clock.advance(500);
        assertEquals(" ##    #", rig.letters.text().substring(0, 8).replaceAll("\\S", "#"));
    }

    @Test
    void keysBeyondTheLimitAreMissingAndAProblem() {
        panel("row.1={each p} {max(., 1m)}");
        for (int i = 0; i <= Histories.MOST; i++) {
            rig.values.set("p." + i, "1", null);
        }
        assertHas("history: no room for 'p.250'", rig.problems());
    }

    @Test
    void untilTheClockIsSetTimesAreMissingAndNightDoesNotFall() {
        rig.clock.setWall(Instant.EPOCH);
        rig.care("sleep.between=00:01-00:00");
        panel("row.1={clock} {seen ago}");
        rig.screen("day", "priority=-1", "row.1={max(t, today)}/{max(t, 1h)}");
        rig.set("t", "5");
        rig.set("seen", "1797848867");
        rig.clock.advance(120_000);
        assertEquals("- / -", rig.words());
        rig.content.show(null, "day");
        assertEquals("--/5", rig.words());
        rig.content.show(null, "s");

        rig.care();
        rig.clock.setWall(Instant.ofEpochSecond(1797848867 + 3));
        rig.clock.advance(1_100);
        assertTrue(rig.words().matches("\\d\\d:\\d\\d / 4s"), rig.words());
        rig.content.show(null, "day");
        assertEquals("5/5", rig.words());
    }
}
