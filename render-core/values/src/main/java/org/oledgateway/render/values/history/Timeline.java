package org.oledgateway.render.values.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A key's steps, of each length that is needed. Those of this run lie apart from those that were read from its file:
 * if the clock turns out to have been wrong since the start, only this run's move.
 */
final class Timeline {
    /** How long a clock that is not set, or is behind the file, is waited for. A saved clock lags by up to an hour. */
    private static final long CLOCK_WAIT_MILLIS = 3_600_000;

    /** A clock that was set back a little is no reason to wait. */
    private static final long CLOCK_SLACK_MILLIS = 60_000;

    /** A clock that is so far ahead of the file may be wrong, and would push all its steps out. */
    private static final long SUSPECT_LEAP_MILLIS = 30 * 24 * 3_600_000L;

    private final List<Steps> present = new ArrayList<>(0);
    private final List<Steps> earlier = new ArrayList<>(0);
    private long earlierEnd;
    private long waitUntil;
    private long offset;

    Timeline(Moment moment) {
        offset = moment.offset();
    }

    void continueFrom(KeptHistory kept, Moment moment) {
        earlier.addAll(kept.rings());
        earlierEnd = kept.knownUntil();
        waitUntil = moment.now() + CLOCK_WAIT_MILLIS;
    }

    void provide(Set<Long> lengths) {
        for (long length : lengths) {
            if (find(present, length) == null) {
                present.add(new Steps(length));
            }
        }
    }

    void keepOnly(Set<Long> lengths) {
        present.removeIf(ring -> !lengths.contains(ring.length));
        earlier.removeIf(ring -> !lengths.contains(ring.length));
    }

    /** How many lengths it records. */
    int size() {
        return present.size();
    }

    void clear() {
        present.replaceAll(ring -> new Steps(ring.length));
        earlier.clear();
    }

    /** Follows a step of the clock. It comes before all else that is done at this moment. */
    void follow(Moment moment) {
        if (moment.offset() != offset) {
            present.forEach(ring -> ring.move(moment.offset() - offset));
            offset = moment.offset();
        }
    }

    /** The times are the scheduler's. */
    void hold(double reading, long from, long to) {
        for (Steps ring : present) {
            ring.hold(reading, from + offset, to + offset);
        }
    }

    void rise(double amount, long time) {
        for (Steps ring : present) {
            ring.rise(amount, time + offset);
        }
    }

    /** Files what a counter has gained while the gateway was off. */
    void riseBeforeThisRun(double amount) {
        earlier.forEach(ring -> ring.rise(amount, earlierEnd));
    }

    /** Whether the file's steps cannot be placed in time, and the clock may yet be set. */
    boolean waitsForClock(Moment moment) {
        return !earlier.isEmpty() && !isEarlierPlaced(moment) && moment.now() < waitUntil;
    }

    boolean mayBeWritten(Moment moment) {
        boolean leapt = !earlier.isEmpty()
                && moment.calendarNow() - earlierEnd > SUSPECT_LEAP_MILLIS
                && moment.now() < waitUntil;
        return moment.clockIsSet() && !waitsForClock(moment) && !leapt;
    }

    /** The rings that a span reads; none if it is not recorded, or has no beginning while the day is unknown. */
    List<Steps> ringsOf(Span span, Moment moment) {
        Steps ring = find(present, span.step());
        if (ring == null || (span.isToday() && (!moment.clockIsSet() || waitsForClock(moment)))) {
            return List.of();
        }
        Steps before = isEarlierPlaced(moment) ? find(earlier, ring.length) : null;
        return before == null ? List.of(ring) : List.of(ring, before);
    }

    /** Lets go of the file's steps once no span reaches them. */
    void forgetOld(Moment moment) {
        // Until the wait is over, a clock that is far ahead may yet be set back.
        if (moment.clockIsSet() && moment.now() >= waitUntil) {
            earlier.removeIf(ring -> !isEarlierPlaced(moment) || ring.isOver(moment.calendarNow()));
        }
    }

    boolean isEmpty(Moment moment) {
        return earlier.isEmpty() && present.stream().allMatch(ring -> ring.isOver(moment.calendarNow()));
    }

    /** The steps that are kept, this run's joined with the earlier ones. */
    List<Steps> joined(Moment moment) {
        Map<Long, Steps> joined = new TreeMap<>();
        for (List<Steps> rings : List.of(isEarlierPlaced(moment) ? earlier : List.<Steps>of(), present)) {
            for (Steps ring : rings) {
                if (ring.length >= Span.SHORTEST_KEPT_STEP) {
                    joined.computeIfAbsent(ring.length, Steps::new).addAll(ring);
                }
            }
        }
        return List.copyOf(joined.values());
    }

    private boolean isEarlierPlaced(Moment moment) {
        return moment.clockIsSet() && moment.calendarNow() >= earlierEnd - CLOCK_SLACK_MILLIS;
    }

    private static @Nullable Steps find(List<Steps> rings, long length) {
        for (Steps ring : rings) {
            if (ring.length == length) {
                return ring;
            }
        }
        return null;
    }
}
