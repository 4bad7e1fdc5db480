package org.oledgateway.render.values.history;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;

/**
 * What a key was last given, by a sender or a source. Its times are the scheduler's.
 *
 * @param identity another object for each reading
 * @param ages whether a screen's lifetime applies to it
 * @param timely false if it had been stored for an unknown time before it came
 */
public record Given(Object identity, @Nullable String text, long time, long expiresAt, boolean ages, boolean timely) {
    long expiresAt(@Nullable Duration lifetime) {
        return Math.min(expiresAt, Scheduler.after(time, ages ? lifetime : null));
    }
}
