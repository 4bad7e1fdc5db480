package org.oledgateway.render.pipeline;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.oledgateway.render.catalog.Screens;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.Sources;
import org.oledgateway.render.values.ValueStore;

/** Tells the values which keys are in use, by any display, trend or preview, so that sources read no others. */
public final class WatchedKeys {
    /** An editor asks for its preview again and again. */
    private static final long PREVIEW_MILLIS = 5_000;

    private final Scheduler scheduler;
    private final ValueStore values;
    private final Sources sources;
    private final Screens screens;
    private final Scheduler.Task previewExpiry;
    private final IdentityHashMap<Object, Set<String>> byUser = new IdentityHashMap<>();
    private long previewUntil;
    private boolean closed;

    public WatchedKeys(Scheduler scheduler, ValueStore values, Sources sources, Screens screens) {
        this.scheduler = scheduler;
        this.values = values;
        this.sources = sources;
        this.screens = screens;
        previewExpiry = scheduler.task("preview", this::expirePreview);
    }

    /** Has the sources read these keys for a while, though no display shows them. */
    public synchronized void watchForPreview(Set<String> keys) {
        previewUntil = scheduler.now() + PREVIEW_MILLIS;
        put(previewExpiry, keys);
        previewExpiry.wake();
    }

    /** Takes up the trends of all screens, which need their samples between their turns too. */
    public synchronized void update() {
        Set<String> trendKeys = screens.trendKeys();
        Set<String> keys = new HashSet<>(trendKeys);
        for (Set<String> used : byUser.values()) {
            keys.addAll(used);
        }
        if (values.watch(keys, trendKeys)) {
            sources.wake();
        }
    }

    public synchronized void close() {
        closed = true;
        previewExpiry.wake();
    }

    /** Replaces the keys that {@code user} reads. Returns whether they differ from its last. */
    synchronized boolean put(Object user, Set<String> keys) {
        if (keys.equals(byUser.getOrDefault(user, Set.of()))) {
            return false;
        }
        if (keys.isEmpty()) {
            byUser.remove(user);
        } else {
            byUser.put(user, Set.copyOf(keys));
        }
        update();
        return true;
    }

    private synchronized long expirePreview() {
        if (!closed && scheduler.now() < previewUntil) {
            return previewUntil;
        }
        put(previewExpiry, Set.of());
        return closed ? Scheduler.DONE : Scheduler.NEVER;
    }
}
