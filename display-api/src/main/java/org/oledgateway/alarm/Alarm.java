package org.oledgateway.alarm;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An alarm that is active, or has not been acknowledged, or both.
 *
 * @param number tells it from the earlier and later times that this name was raised; the oldest has the lowest
 * @param since when it was last raised; null if the system's clock had not been set
 */
public record Alarm(
        String name,
        long number,
        String text,
        int priority,
        @Nullable Instant since,
        boolean active,
        boolean acknowledged) {
    /** The order in which alarms are shown: the highest priority first, then the oldest. */
    public static final Comparator<Alarm> ORDER =
            Comparator.comparingInt(Alarm::priority).reversed().thenComparingLong(Alarm::number);
}
