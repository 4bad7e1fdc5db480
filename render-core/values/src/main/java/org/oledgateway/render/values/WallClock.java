package org.oledgateway.render.values;

import java.time.Instant;
import org.oledgateway.render.time.Scheduler;

/** The time of day in step with the scheduler's time, so that values change in the very frame that moves a clock. */
public final class WallClock {
    /** How soon a picture follows once the clock has been set. */
    static final long UNSET_CHECK_MILLIS = 1_000;

    /** The two clocks are read a moment apart. Following that jitter would wake a frame just before its second. */
    private static final long JITTER_MILLIS = 5;

    /** Sources are read this long before the second turns, so that the frame which moves a clock has their answers. */
    private static final long LEAD_MILLIS = 15;

    private final Scheduler scheduler;
    private volatile long offset;

    WallClock(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public Instant now() {
        return at(scheduler.now());
    }

    /** The instant of one of the scheduler's times. */
    public Instant at(long time) {
        return Instant.ofEpochMilli(time + offset());
    }

    /** The time at which what a source reads now will be drawn. */
    public Instant forReading() {
        return at(scheduler.now() + LEAD_MILLIS + JITTER_MILLIS);
    }

    /** When to read a source again. Periods of whole seconds fall in step, so that all their news make one frame. */
    long nextRead(long now, long period) {
        long next = Scheduler.after(now, period);
        if (period % 1000 != 0 || next == Scheduler.NEVER) {
            return next;
        }
        return next + Math.floorMod(500 - LEAD_MILLIS - next - offset(), 1000) - 500;
    }

    private long offset() {
        long measured = scheduler.wallMillis() - scheduler.now();
        if (Math.abs(measured - offset) > JITTER_MILLIS) {
            offset = measured;
        }
        return offset;
    }
}
