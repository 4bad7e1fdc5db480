package org.oledgateway.web.http;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A reading that requests share for a moment, so that many clients cost little more than one. */
public final class Memo<T> {
    private final long lifeNanos;
    private final Supplier<T> reader;
    private final AtomicBoolean outdated = new AtomicBoolean();
    private @Nullable T value;
    private long readAt;

    public Memo(Duration life, Supplier<T> reader) {
        this.lifeNanos = life.toNanos();
        this.reader = reader;
    }

    public synchronized T get() {
        if (outdated.getAndSet(false) || value == null || System.nanoTime() - readAt > lifeNanos) {
            value = null; // a reader that throws must not leave the old value in force
            readAt = System.nanoTime();
            value = reader.get();
        }
        return value;
    }

    /** Makes the next {@link #get} read anew. Never waits. */
    public void outdate() {
        outdated.set(true);
    }
}
