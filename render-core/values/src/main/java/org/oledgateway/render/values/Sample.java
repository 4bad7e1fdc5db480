package org.oledgateway.render.values;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.history.Given;

/** What a source has answered for a key. The same answer again renews it in place, which costs no frame. */
final class Sample {
    private final Source source;
    private final @Nullable String text;
    private long readAt;
    private boolean seenTooOld;

    Sample(Source source, @Nullable String text, long readAt) {
        this.source = source;
        this.text = text;
        this.readAt = readAt;
    }

    Source source() {
        return source;
    }

    /** Null if the source has no value. */
    @Nullable
    String text() {
        return text;
    }

    synchronized long readAt() {
        return readAt;
    }

    /** When it becomes too old for a screen that trusts no value for longer than {@code lifetime}. */
    synchronized long expiresAt(@Nullable Duration lifetime, long now) {
        long expiresAt = Scheduler.after(readAt, lifetime);
        seenTooOld |= expiresAt <= now;
        return expiresAt;
    }

    /** False if the answer changes some picture, and so needs a new sample. */
    synchronized boolean renew(Source from, @Nullable String answer, long now) {
        if (seenTooOld || !source.equals(from) || !Objects.equals(text, answer)) {
            return false;
        }
        readAt = now;
        return true;
    }

    Given given() {
        return new Given(this, text, readAt(), Scheduler.NEVER, /* ages= */ true, /* timely= */ true);
    }
}
