package org.oledgateway.render.values.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.WallClock;
import org.oledgateway.support.time.SystemClock;

/** Tells the present {@link Moment}. It works the day out only when that may have changed. */
final class Moments {
    private record Day(ZoneId zone, long start, long end, long phase) {}

    private final Scheduler scheduler;
    private final WallClock clock;
    private final Supplier<ZoneId> zones;
    private volatile @Nullable Day day;

    Moments(Scheduler scheduler, WallClock clock, Supplier<ZoneId> zones) {
        this.scheduler = scheduler;
        this.clock = clock;
        this.zones = zones;
    }

    Moment now() {
        long now = scheduler.now();
        Instant instant = clock.at(now);
        long wall = instant.toEpochMilli();
        ZoneId zone = zones.get();
        Day known = day;
        if (known == null || wall < known.start() || wall >= known.end() || !zone.equals(known.zone())) {
            LocalDate date = LocalDate.ofInstant(instant, zone);
            long start = date.atStartOfDay(zone).toInstant().toEpochMilli();
            long end = date.plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli();
            // The phase is 0 in every country's zone. In a made-up one, it keeps midnight between two steps.
            known = new Day(zone, start, end, Math.floorMod(-start, Span.DAY_STEP));
            day = known;
        }
        long phase = known.phase();
        return new Moment(
                now, wall + phase - now, SystemClock.isSet(instant), known.start() + phase, known.end() + phase);
    }
}
