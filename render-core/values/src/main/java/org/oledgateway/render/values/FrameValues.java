package org.oledgateway.render.values;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;

/**
 * The values that went into one picture, so that it is drawn again only when one of them changes or expires. They all
 * come from one moment, so no picture shows half of a message.
 */
public final class FrameValues {
    private static final Seen NOTHING = new Seen(null, null);

    private record Seen(@Nullable Report value, @Nullable Sample sample) {}

    private record Listing(String key, @Nullable Duration lifetime, List<String> items, boolean anyStale) {}

    private final ValueStore store;
    private final long now;
    private final Locale locale;
    private final Map<String, Seen> seen = new HashMap<>();
    private final List<Listing> listings = new ArrayList<>();
    private long checkedVersion;
    private @Nullable ValueTree moment;
    private boolean drawn;
    private boolean awaited;
    private long expiresAt = Scheduler.NEVER;

    public FrameValues(ValueStore store, long now) {
        this.store = store;
        this.now = now;
        checkedVersion = store.version();
        locale = store.locale();
    }

    /** The values as a screen sees them that trusts none for longer than {@code lifetime}. */
    public Readings readings(@Nullable Duration lifetime) {
        return new Readings() {
            @Override
            public @Nullable String value(String key) {
                return text(key, lifetime);
            }

            @Override
            public List<String> items(String key) {
                return listing(key, lifetime).items();
            }

            @Override
            public boolean itemsAreStale(String key) {
                Listing listing = listing(key, lifetime);
                return listing.anyStale() && listing.items().isEmpty();
            }

            @Override
            public double[] history(String key) {
                see(key);
                return store.history(key);
            }

            @Override
            public Instant now() {
                store.clock().awaitNextSecond(now);
                return store.clock().at(now);
            }

            @Override
            public ZoneId zone() {
                expireAt(now + SystemZone.TRUSTED_MILLIS);
                return store.zone().get();
            }

            @Override
            public Locale locale() {
                return locale;
            }
        };
    }

    /** The keys that were read. Ask once the picture is drawn, since this lets go of its moment's other values. */
    public Set<String> keys() {
        drawn = true;
        moment = null;
        return seen.keySet();
    }

    /** When the first of the values stops being current. */
    public long expiresAt() {
        return expiresAt;
    }

    public boolean outdated() {
        long version = store.version();
        if (version == checkedVersion) {
            return false;
        }
        if (!locale.equals(store.locale()) || setValueChanged() || anySampleChanged()) {
            return true;
        }
        checkedVersion = version;
        return false;
    }

    /** Whether a value is missing only because its source has not been asked yet. */
    public boolean awaits(Sources sources) {
        if (awaited) {
            for (Map.Entry<String, Seen> entry : seen.entrySet()) {
                Seen known = entry.getValue();
                if (known.sample() == null && !isCurrent(known.value(), null) && sources.supplies(entry.getKey())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a value has been set or removed since, or a list has other items. */
    @SuppressWarnings("ReferenceEquality") // an equal value that was set again has still added to its trend
    public boolean setValueChanged() {
        if (store.version() == checkedVersion) {
            return false;
        }
        ValueTree tree = store.tree();
        for (Map.Entry<String, Seen> entry : seen.entrySet()) {
            if (entry.getValue().value() != tree.get(entry.getKey())) {
                return true;
            }
        }
        return anyListChanged();
    }

    private boolean anySampleChanged() {
        for (Map.Entry<String, Seen> entry : seen.entrySet()) {
            if (!Objects.equals(entry.getValue().sample(), store.sample(entry.getKey()))) {
                return true;
            }
        }
        return false;
    }

    private boolean anyListChanged() {
        for (Listing listing : listings) {
            var fresh = new FrameValues(store, now);
            if (!fresh.listing(listing.key(), listing.lifetime()).equals(listing)
                    || !seen.keySet().containsAll(fresh.keys())) {
                return true;
            }
        }
        return false;
    }

    private @Nullable String text(String key, @Nullable Duration lifetime) {
        Seen known = see(key);
        Report value = known.value();
        if (value != null && isCurrent(value, lifetime)) {
            return value.text();
        }
        Sample sample = known.sample();
        awaited |= sample == null;
        return sample != null && expireAt(sample.expiresAt(lifetime, now)) ? sample.text() : null;
    }

    private Listing listing(String key, @Nullable Duration lifetime) {
        for (Listing listing : listings) {
            if (listing.key().equals(key) && Objects.equals(listing.lifetime(), lifetime)) {
                return listing;
            }
        }
        String stem = key + ".";
        var items = new Items(key);
        var anyStale = new AtomicBoolean();
        tree().forEach(stem, (field, value) -> {
            if (isCurrent(value, lifetime)) {
                items.add(field);
            } else {
                anyStale.set(true);
            }
        });
        for (Source source : store.sources()) {
            for (String field : source.patterns()) {
                if (field.startsWith(stem) && !field.endsWith("*") && text(field, lifetime) != null) {
                    items.add(field);
                }
            }
        }
        var listing = new Listing(key, lifetime, items.inOrder(), anyStale.get());
        listings.add(listing);
        seen.put(key + ValueStore.ITEMS, NOTHING);
        return listing;
    }

    private boolean isCurrent(@Nullable Report value, @Nullable Duration lifetime) {
        return value != null && expireAt(Math.min(value.expiresAt(), Scheduler.after(value.givenAt(), lifetime)));
    }

    /** Has the picture drawn again at that time. False if it has passed. */
    private boolean expireAt(long time) {
        if (time <= now) {
            return false;
        }
        expiresAt = Math.min(expiresAt, time);
        return true;
    }

    private Seen see(String key) {
        Seen known = seen.get(key);
        if (known == null) {
            Sample sample = store.readInFrame(key, now);
            if (sample != null) {
                expireAt(store.clock().awaitNextSecond(now));
            }
            known = new Seen(tree().get(key), sample == null ? store.sample(key) : sample);
            seen.put(key, known);
        }
        return known;
    }

    private ValueTree tree() {
        ValueTree tree = moment == null ? store.tree() : moment;
        moment = drawn ? null : tree;
        return tree;
    }
}
