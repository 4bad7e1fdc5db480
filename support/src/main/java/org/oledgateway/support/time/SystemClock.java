package org.oledgateway.support.time;

import java.time.Instant;

/** A board with no battery starts in 1970, in 2000, or on the day that its firmware was built. */
public final class SystemClock {
    /** The beginning of 2024. */
    private static final long EARLIEST_SECOND = 1_704_067_200;

    private SystemClock() {}

    /** Whether the clock has been set, if it shows this. */
    public static boolean isSet(Instant shown) {
        return shown.getEpochSecond() >= EARLIEST_SECOND;
    }
}
