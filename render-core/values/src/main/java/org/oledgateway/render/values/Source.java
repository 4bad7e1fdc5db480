package org.oledgateway.render.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/** Reads one published source under guard, for the keys that screens use and no others. */
final class Source {
    private static final long SHORTEST_PERIOD_MILLIS = 20;

    /** A read is made this long before the second turns, so that the frame which moves the clock has its answer. */
    private static final long LEAD_MILLIS = 40;

    private final ValueSource service;
    private final boolean immediate;
    private final ValueStore store;
    private final Scheduler scheduler;
    private final Guard.Contributor contributor;
    private volatile Set<String> patterns = Set.of();
    private volatile boolean described;
    private long period;
    private long readAt;
    /** Until then, a change needs no frame of its own. */
    private long quietUntil;

    private boolean unannounced;

    /** Frames read an {@link ImmediateSource} themselves; its thread runs only for trends, which need a steady pace. */
    Source(ValueSource service, ValueStore store, Guard guard, Scheduler scheduler) {
        this.service = service;
        immediate = service instanceof ImmediateSource;
        this.store = store;
        this.scheduler = scheduler;
        if (immediate) {
            patterns = Set.copyOf(service.keys());
            period = service.period().toMillis();
            described = true;
        }
        contributor = guard.admit("value source", service, this::read, this::withdraw);
    }

    /** By identity, since a service's {@code equals} may change with its state. */
    @SuppressWarnings("ReferenceEquality")
    boolean reads(ValueSource other) {
        return service == other;
    }

    /** Starts no thread for a source that has nothing to read. */
    void wake() {
        if (!described || !wantedKeys().isEmpty()) {
            contributor.wake();
        }
    }

    void dismiss() {
        contributor.dismiss();
    }

    /** Its keys, and beginnings of keys with {@code *} after them; none while it is set aside. */
    Set<String> patterns() {
        return contributor.trusted() ? patterns : Set.of();
    }

    boolean supplies(String key) {
        return contributor.trusted() && matches(key);
    }

    boolean isReadInFrame(String key) {
        return immediate && supplies(key) && !store.hasTrend(key);
    }

    @Nullable
    String readInFrame(String key) {
        return service.read(key);
    }

    private boolean matches(String key) {
        if (key.endsWith(ValueStore.ITEMS)) {
            return false;
        }
        if (patterns.contains(key)) {
            return true;
        }
        for (String pattern : patterns) {
            if (pattern.endsWith("*") && key.regionMatches(0, pattern, 0, pattern.length() - 1)) {
                return true;
            }
        }
        return false;
    }

    private void withdraw() {
        store.withdraw(this);
        if (service instanceof ImmediateSource own) {
            own.release();
        }
    }

    private List<String> wantedKeys() {
        List<String> keys = new ArrayList<>();
        for (String key : store.watched()) {
            if (matches(key) && !isReadInFrame(key)) {
                keys.add(key);
            }
        }
        return keys;
    }

    private long read() {
        if (!described) {
            patterns = Set.copyOf(contributor.call(service::keys));
            period = Math.max(SHORTEST_PERIOD_MILLIS, TimeUnit.MILLISECONDS.convert(contributor.call(service::period)));
            described = true;
            store.announce();
        }
        List<String> keys = wantedKeys();
        boolean due = scheduler.now() >= readAt && !keys.isEmpty();
        if (due) {
            planNextRound(scheduler.now());
        }
        for (String key : keys) {
            if (due || store.sample(key) == null) {
                unannounced |= store.supply(this, key, contributor.call(() -> service.read(key)));
                announceIfDue();
            }
        }
        announceIfDue();
        if (unannounced) {
            return quietUntil;
        }
        return keys.isEmpty() ? Scheduler.NEVER : readAt;
    }

    /** While a clock is on the glass, a period of whole seconds falls in step with it. */
    private void planNextRound(long now) {
        long second = store.clock().awaitedSecond();
        readAt = Scheduler.after(now, period);
        if (second >= now && period % 1000 == 0 && readAt != Scheduler.NEVER) {
            readAt += Math.floorMod(second - LEAD_MILLIS - readAt + 500, 1000) - 500;
            quietUntil = second - now <= 2 * LEAD_MILLIS ? second + LEAD_MILLIS : now;
        }
    }

    private void announceIfDue() {
        if (unannounced && scheduler.now() >= quietUntil) {
            unannounced = false;
            store.announce();
        }
    }
}
