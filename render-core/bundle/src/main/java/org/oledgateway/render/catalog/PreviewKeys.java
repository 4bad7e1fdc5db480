package org.oledgateway.render.catalog;

import java.util.Set;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.LiveValues;

/** Has the sources read a preview's keys for a while, though no display shows them. */
public final class PreviewKeys {
    /** An editor asks for its preview again and again. */
    private static final long PREVIEW_MILLIS = 5_000;

    private final Scheduler scheduler;
    private final LiveValues values;
    private final Scheduler.Task expiry;
    private long until;
    private boolean closed;

    public PreviewKeys(Scheduler scheduler, LiveValues values) {
        this.scheduler = scheduler;
        this.values = values;
        expiry = scheduler.sharedTask("preview", this::expire);
    }

    public synchronized void keepReading(Set<String> keys) {
        until = scheduler.now() + PREVIEW_MILLIS;
        values.use(this, keys);
        expiry.wake();
    }

    public synchronized void close() {
        closed = true;
        expiry.wake();
    }

    private synchronized long expire() {
        if (!closed && scheduler.now() < until) {
            return until;
        }
        values.use(this, Set.of());
        return closed ? Scheduler.DONE : Scheduler.NEVER;
    }
}
