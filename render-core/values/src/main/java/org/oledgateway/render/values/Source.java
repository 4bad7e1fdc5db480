package org.oledgateway.render.values;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.oledgateway.content.ValueSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/** Reads one source under guard, for those of its keys that are in use. It owns them also while it is set aside. */
final class Source implements Owner, Recipient {
    private static final long SHORTEST_PERIOD_MILLIS = 20;
    /** How often a key is read while a change to it is pending, whatever the period. */
    private static final long PENDING_PERIOD_MILLIS = 250;

    private final ValueSource service;
    private final Rank rank;
    private final ValueStore store;
    private final Scheduler scheduler;
    private final Guard.Contributor contributor;
    private volatile Set<String> patterns = Set.of();
    private volatile boolean described;
    private long period;
    private long readAt;

    Source(ValueSource service, Rank rank, ValueStore store, Guard guard, Scheduler scheduler) {
        this.service = service;
        this.rank = rank;
        this.store = store;
        this.scheduler = scheduler;
        contributor = guard.admit("value source", service, this::read, this::withdraw);
        // The gateway's own sources can be trusted to say at once what they have.
        if (rank != Rank.SOURCE) {
            describe();
        }
    }

    @Override
    public String name() {
        return rank == Rank.BUILT_IN ? "the built-in values" : Guard.nameOf("value source", service);
    }

    @Override
    public Rank rank() {
        return rank;
    }

    @Override
    public Set<String> patterns() {
        return patterns;
    }

    /** A source cannot be told. Whoever hears the change's event makes it, and the source then shows the result. */
    @Override
    public void ask(PendingChange change) {
        change.begin();
        change.send();
        contributor.wake();
    }

    @Override
    public void dismiss() {
        contributor.dismiss();
    }

    /** By identity, since a service's {@code equals} may change with its state. */
    @SuppressWarnings("ReferenceEquality")
    boolean reads(ValueSource other) {
        return service == other;
    }

    boolean answers() {
        return contributor.trusted();
    }

    /** Whether it has yet to say which keys it has. */
    boolean isNew() {
        return !described;
    }

    void wake() {
        contributor.wake();
    }

    private void describe() {
        patterns = Set.copyOf(service.keys());
        period = Math.max(SHORTEST_PERIOD_MILLIS, TimeUnit.MILLISECONDS.convert(service.period()));
        described = true;
    }

    private void withdraw() {
        store.withdraw(this);
        if (service instanceof KeepsFilesOpen own) {
            own.release();
        }
    }

    private long read() {
        if (!described) {
            describe();
            store.reassign();
        }
        List<String> keys = store.keysToRead(this);
        long now = scheduler.now();
        boolean due = now >= readAt && !keys.isEmpty();
        readAt = due ? store.clock().nextRead(now, period) : readAt;
        long next = keys.isEmpty() ? Scheduler.NEVER : readAt;
        boolean news = false;
        for (String key : keys) {
            boolean pending = store.pending(key) != null;
            if (due || pending || store.sample(key) == null) {
                news |= store.supply(this, key, contributor.call(() -> service.read(key))) || pending;
            }
            // What has been read does not wait for the other keys of a slow source.
            if (news && scheduler.now() > now + SHORTEST_PERIOD_MILLIS) {
                store.announce();
                news = false;
            }
            next = pending ? Math.min(next, now + PENDING_PERIOD_MILLIS) : next;
        }
        if (news) {
            store.announce();
        }
        return next;
    }
}
