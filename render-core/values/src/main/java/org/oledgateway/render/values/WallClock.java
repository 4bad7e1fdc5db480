package org.oledgateway.render.values;

import java.time.Instant;
import org.oledgateway.render.time.Scheduler;

/** The time of day in step with the scheduler's time, so that values change in the very frame that moves a clock. */
public final class WallClock {
    /** The two clocks are read a moment apart. Following that jitter would wake a frame just before its second. */
    private static final long JITTER_MILLIS = 5;

    private final Scheduler scheduler;
    private volatile long offset;
    private volatile long awaitedSecond = Long.MIN_VALUE;

    WallClock(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public Instant now() {
        return at(scheduler.now());
    }

    /** The instant of one of the scheduler's times. */
    Instant at(long time) {
        return Instant.ofEpochMilli(time + offset());
    }

    /** When the second began that holds {@code time}. */
    long startOfSecond(long time) {
        return time - Math.floorMod(time + offset(), 1000);
    }

    /** When the second after {@code time} begins. A frame that asks is taken to be drawn again then. */
    long awaitNextSecond(long time) {
        long next = startOfSecond(time) + 1000;
        awaitedSecond = next;
        return next;
    }

    /** The last answer of {@link #awaitNextSecond}; in the past while no frame follows the seconds. */
    long awaitedSecond() {
        return awaitedSecond;
    }

    /** Other screens are up, and their next frame tells whether they follow the seconds. */
    void awaitNothing() {
        awaitedSecond = Long.MIN_VALUE;
    }

    private long offset() {
        long measured = System.currentTimeMillis() - scheduler.now();
        if (Math.abs(measured - offset) > JITTER_MILLIS) {
            offset = measured;
        }
        return offset;
    }
}
