package org.oledgateway.render.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.history.Curve;
import org.oledgateway.render.values.history.Span;
import org.oledgateway.render.values.history.Summary;

/** Compares each function with a plain calculation over all readings, through gaps, resets, midnights and restarts. */
class AnyHistoryTest {
    private static final String[] SPANS = {"40s", "10m", "1h", "today", "36h", "7d"};

    /** The day before those of 23 and 25 hours, and a usual one. */
    private static final List<String> STARTS = List.of("2027-03-27T21:00", "2026-10-24T21:00", "2026-12-30T09:00");

    private static final class Held {
        long from;
        long until;
        double value;

        /** Whether the one before it had ended before it came. */
        boolean afterGap;

        int run;
    }

    @TempDir
    Path folder;

    private final List<Held> readings = new ArrayList<>();
    private int run;

    @ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void everyFunctionAgreesWithAPlainCalculation(int seed) {
        var random = new Random(seed);
        var rig = new HistoryRig(folder, STARTS.get(seed % STARTS.size()), SPANS);
        double counter = 1000;
        for (int i = 0; i < 400; i++) {
            int[] longest = {3_000, 60_000, 900_000, 4 * 3_600_000};
            rig.pass(Duration.ofMillis(1 + random.nextInt(longest[random.nextInt(longest.length)])));
            int event = random.nextInt(40);
            if (event == 0) {
                end(rig.truth());
                rig.stop();
                rig.stayOff(Duration.ofMillis(1 + random.nextInt(random.nextBoolean() ? 60_000 : 30 * 3_600_000)));
                rig.boot();
                run++;
            } else if (event < 3) {
                end(rig.truth());
                rig.give("unavailable");
            } else {
                counter = event == 3 ? random.nextInt(4) : counter + random.nextInt(40) / 4.0;
                give(
                        rig,
                        event == 4 || event == 5 ? 0 : counter,
                        event % 5 == 0 ? Duration.ofMillis(1 + random.nextInt(600_000)) : null);
            }
            for (String span : SPANS) {
                check(rig, Span.parse(span), "seed " + seed + ", step " + i + ", " + span);
            }
        }
        assertTrue(run > 2);
    }

    private void give(HistoryRig rig, double value, Duration lifetime) {
        var held = new Held();
        Held last = readings.isEmpty() ? null : readings.get(readings.size() - 1);
        held.from = rig.truth();
        held.until = Scheduler.after(held.from, lifetime);
        held.value = value;
        held.afterGap = last == null || last.until < held.from;
        held.run = run;
        end(held.from);
        rig.give(Double.toString(value), lifetime);
        boolean glitch = endsGlitch(readings, readings.size(), value);
        double rate = held.afterGap || value < last.value || glitch
                ? Double.NaN
                : (value - last.value) * 1000 / (double) (held.from - last.from);
        assertEquals(rate, rig.histories.of(HistoryRig.KEY).rate(), 1e-9);
        readings.add(held);
    }

    private void end(long time) {
        readings.forEach(held -> held.until = Math.min(held.until, time));
    }

    private void check(HistoryRig rig, Span span, String where) {
        long now = rig.truth();
        // This is how exact a span is: it reaches back to the beginning of a step.
        long start = span.isToday()
                ? LocalDate.ofInstant(Instant.ofEpochMilli(now), HistoryRig.BERLIN)
                        .atStartOfDay(HistoryRig.BERLIN)
                        .toInstant()
                        .toEpochMilli()
                : (now - span.millis()) / span.step() * span.step();
        List<Held> known = readings.stream()
                .filter(held -> held.run == run || span.millis() >= 3_600_000)
                .toList();
        List<Held> inside = known.stream().filter(held -> held.until > start).toList();
        Summary summary = rig.over(span.text());
        if (inside.isEmpty()) {
            assertNull(summary, where);
            return;
        }
        ToDoubleFunction<Held> millis = held -> (double) (Math.min(now, held.until) - Math.max(start, held.from));
        double time = inside.stream().mapToDouble(millis).sum();
        double mean = time == 0
                ? inside.get(0).value
                : inside.stream()
                                .mapToDouble(held -> held.value * millis.applyAsDouble(held))
                                .sum()
                        / time;
        assertEquals(inside.stream().mapToDouble(held -> held.value).min().orElseThrow(), summary.min(), where);
        assertEquals(inside.stream().mapToDouble(held -> held.value).max().orElseThrow(), summary.max(), where);
        assertEquals(mean, summary.mean(), 1e-6, where);
        assertEquals(increase(start, span), summary.increase(), 1e-6, where);
        Curve curve = rig.histories.of(HistoryRig.KEY).curve(span);
        assertEquals(
                List.of(summary.min(), summary.max()),
                List.of(curve.low(0, curve.size()), curve.high(0, curve.size())),
                where);
    }

    /** A rise across a gap belongs to the time at which the gap began. */
    private double increase(long start, Span span) {
        double total = 0;
        for (int i = 1; i < readings.size(); i++) {
            Held held = readings.get(i);
            int from = endsGlitch(readings, i, held.value) ? beforeRepeats(readings, i) : i - 1;
            Held dated = readings.get(IntStream.range(from, i)
                    .filter(each -> readings.get(each + 1).afterGap)
                    .findFirst()
                    .orElse(i - 1));
            if (dated.until >= start && (dated.run == run || span.millis() >= 3_600_000)) {
                total += Math.max(0, held.value - readings.get(from).value);
            }
        }
        return total;
    }

    private static boolean endsGlitch(List<Held> all, int place, double value) {
        int before = beforeRepeats(all, place);
        return before >= 0 && all.get(place - 1).value < all.get(before).value && value >= all.get(before).value;
    }

    /** The place of the last reading that differs from the one before {@code place}. */
    private static int beforeRepeats(List<Held> all, int place) {
        int before = place - 2;
        while (before >= 0 && all.get(before).value == all.get(place - 1).value) {
            before--;
        }
        return before;
    }
}
