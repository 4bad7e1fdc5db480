package org.oledgateway.render.values;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Reading;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.history.Curve;
import org.oledgateway.render.values.history.History;
import org.oledgateway.render.values.history.Span;
import org.oledgateway.render.values.history.Summary;
import org.oledgateway.support.time.SystemClock;

/**
 * The values that went into one picture or one answer, so that it is made again only when one of them changes or
 * expires. They all come from one moment, so no picture shows half of a message.
 */
public final class FrameValues {
    private static final Seen NOTHING = new Seen(null, null);

    private record Seen(@Nullable Report report, @Nullable Sample sample) {}

    private record ListKey(String key, @Nullable Duration lifetime) {}

    private final ValueStore store;
    private final long now;
    private final long epoch;
    private final Locale locale;
    private final Map<String, Seen> seen = new HashMap<>();
    /** By stem. A list is remembered as a whole, so that a filter can read all its items at no cost in memory. */
    private final Map<String, ValueTree.Fingerprint> lists = new HashMap<>();

    private final Map<ListKey, List<String>> items = new HashMap<>();
    private long checkedVersion;
    private @Nullable ValueTree moment;
    private boolean drawn;
    private long expiresAt = Scheduler.NEVER;

    FrameValues(ValueStore store, long now) {
        this.store = store;
        this.now = now;
        checkedVersion = store.version();
        epoch = store.epoch();
        locale = store.locale();
    }

    /** Values older than {@code lifetime} read as stale. */
    public Readings readings(@Nullable Duration lifetime) {
        return new Readings() {
            @Override
            public @Nullable String value(String key) {
                return current(see(key), lifetime);
            }

            @Override
            public Setting setting(String key) {
                Seen known = see(key);
                return new Setting(
                        current(known, lifetime), lastKnown(known), store.recipientOf(key) != null, store.pending(key));
            }

            @Override
            public @Nullable Change pendingPress(String button) {
                return store.pending(Change.slotOfButton(button));
            }

            @Override
            public List<String> items(String key) {
                return itemsOf(key, lifetime);
            }

            @Override
            public boolean isEmptyList(String key) {
                Report report = see(key).report();
                if (report == null) {
                    return Items.isEmptyList(value(key));
                }
                // An item that has come since, and is stale now, may still be there.
                return (report.text().isEmpty() || Items.isEmptyList(report.text()))
                        && isCurrent(report, lifetime)
                        && tree().fingerprint(key + ".").newest() <= report.serial();
            }

            @Override
            public Readings within(@Nullable Duration other) {
                return readings(other);
            }

            @Override
            public boolean hasStaleItems(String key) {
                return !itemsOf(key, lifetime).containsAll(knownItems(key));
            }

            @Override
            public History history(String key) {
                current(see(key), lifetime);
                return new MovingHistory(store.histories().of(key));
            }

            @Override
            public @Nullable Duration age(String key) {
                Seen known = see(key);
                if (lastKnown(known) == null) {
                    return null;
                }
                long millis = Math.max(0, now - givenAt(known));
                expireAt(now + 1000 - millis % 1000);
                return Duration.ofMillis(millis);
            }

            @Override
            public Instant now() {
                Instant instant = store.clock().at(now);
                expireAt(SystemClock.isSet(instant) ? Scheduler.NEVER : now + WallClock.UNSET_CHECK_MILLIS);
                return instant;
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
        items.clear();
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
        if (reportChanged() || anySampleChanged()) {
            return true;
        }
        checkedVersion = version;
        return false;
    }

    /** Whether a value is missing only because its source has not been asked yet. */
    public boolean awaitsSource() {
        for (Map.Entry<String, Seen> entry : seen.entrySet()) {
            if (entry.getValue().equals(NOTHING)
                    && (store.awaitsSource(entry.getKey()) || store.sample(entry.getKey()) != null)) {
                return true;
            }
        }
        return false;
    }

    /** Whether anything but a source's answer has changed since. */
    @SuppressWarnings("ReferenceEquality") // an equal value that was set again has still added to its trend
    public boolean reportChanged() {
        if (store.version() == checkedVersion) {
            return false;
        }
        ValueTree tree = store.tree();
        for (Map.Entry<String, Seen> entry : seen.entrySet()) {
            if (entry.getValue().report() != tree.get(entry.getKey())) {
                return true;
            }
        }
        for (Map.Entry<String, ValueTree.Fingerprint> list : lists.entrySet()) {
            if (!list.getValue().equals(tree.fingerprint(list.getKey()))) {
                return true;
            }
        }
        return epoch != store.epoch();
    }

    Reading reading(String key) {
        Seen known = see(key);
        Report report = known.report();
        Owner owner = store.owners().of(key);
        String name = report != null ? report.origin().sender().name() : owner == null ? null : owner.name();
        String text = lastKnown(known);
        if (text == null) {
            return new Reading(Reading.State.MISSING, null, null, name);
        }

        Reading.State state = current(known, null) == null ? Reading.State.STALE : Reading.State.CURRENT;
        return new Reading(state, text, store.clock().at(givenAt(known)), name);
    }

    private static long givenAt(Seen known) {
        Report report = known.report();
        return report == null ? Objects.requireNonNull(known.sample()).readAt() : report.givenAt();
    }

    private boolean anySampleChanged() {
        for (Map.Entry<String, Seen> entry : seen.entrySet()) {
            if (!Objects.equals(entry.getValue().sample(), store.sample(entry.getKey()))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable String current(Seen known, @Nullable Duration lifetime) {
        Report report = known.report();
        Sample sample = known.sample();
        boolean current = report != null
                ? isCurrent(report, lifetime)
                : sample != null && expireAt(sample.expiresAt(lifetime, now));
        return current ? lastKnown(known) : null;
    }

    private static @Nullable String lastKnown(Seen known) {
        Report report = known.report();
        if (report != null) {
            return report.text().isEmpty() ? null : report.text();
        }
        return known.sample() == null ? null : known.sample().text();
    }

    private List<String> itemsOf(String key, @Nullable Duration lifetime) {
        if (isInList(key)) {
            return findItems(key, lifetime);
        }
        lists.computeIfAbsent(key + ".", tree()::fingerprint);
        seen.put(key + KeysInUse.ITEMS, NOTHING);
        return items.computeIfAbsent(new ListKey(key, lifetime), list -> findItems(key, lifetime));
    }

    private List<String> findItems(String key, @Nullable Duration lifetime) {
        var found = new Items(key);
        tree().forEach(key + ".", (field, report) -> {
            if (isCurrent(report, lifetime) && !report.text().isEmpty()) {
                found.add(field);
            }
        });
        for (String field : store.owners().keysUnder(key + ".")) {
            if (current(see(field), lifetime) != null) {
                found.add(field);
            }
        }
        return found.inOrder();
    }

    /** Those that are current and those that are stale. */
    private List<String> knownItems(String key) {
        var found = new Items(key);
        tree().forEach(key + ".", (field, report) -> {
            if (!report.text().isEmpty()) {
                found.add(field);
            }
        });
        store.owners().keysUnder(key + ".").forEach(found::add);
        return found.inOrder();
    }

    private boolean isInList(String key) {
        for (String stem : lists.keySet()) {
            if (key.startsWith(stem)) {
                return true;
            }
        }
        return false;
    }

    private boolean isCurrent(Report report, @Nullable Duration lifetime) {
        boolean ages = report.origin().ages();
        return expireAt(Math.min(report.expiresAt(), Scheduler.after(report.givenAt(), ages ? lifetime : null)));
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
            known = new Seen(tree().get(key), store.sample(key));
            if (!isInList(key) || (known.report() == null && store.owners().of(key) instanceof Source)) {
                seen.put(key, known);
            }
        }
        return known;
    }

    private ValueTree tree() {
        ValueTree tree = moment == null ? store.tree() : moment;
        moment = drawn ? null : tree;
        return tree;
    }

    /** A span moves on with the time, so whatever reads one is drawn again though no value changes. */
    private final class MovingHistory implements History {
        private final History history;

        MovingHistory(History history) {
            this.history = history;
        }

        @Override
        public double rate() {
            return history.rate();
        }

        @Override
        public @Nullable Summary over(Span span) {
            expireAt(store.histories().nextChange(span));
            return history.over(span);
        }

        @Override
        public Curve curve(@Nullable Span span) {
            expireAt(span == null ? Scheduler.NEVER : store.histories().nextChange(span));
            return history.curve(span);
        }
    }
}
