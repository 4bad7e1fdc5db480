package org.oledgateway.content;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one value.
 *
 * @param text the last that was reported, also if it is stale; null if the value is missing
 * @param time when that came
 * @param owner who gave it, or would give it, as the status names them; null if nobody does
 */
public record Reading(
        State state,
        @Nullable String text,
        @Nullable Instant time,
        @Nullable String owner) {
    /** Whether its text can be trusted. */
    public enum State {
        CURRENT,
        /** Its lifetime is over, or the message that was to replace it was refused. */
        STALE,
        MISSING
    }

    /** The text, if it is current. */
    public Optional<String> current() {
        return state == State.CURRENT ? Optional.ofNullable(text) : Optional.empty();
    }
}
