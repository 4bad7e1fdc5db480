package org.oledgateway.render.values;

import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.oledgateway.content.Values;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.memory.HeapBytes;
import org.oledgateway.support.settings.Texts;

/** The values that were set, kept within the limits. The store's lock guards it. */
final class SetValues {
    static final int MOST_CHARACTERS = 1_000_000;

    /** The values' share of the heap. Only long keys with text beyond Latin-1 reach it before the other limits. */
    static final int MOST_BYTES = 4_000_000;

    /** What a value takes beside its entry: its report, with its nesting and origin. */
    private static final int REPORT_BYTES = 92;

    private final Consumer<String> onChange;
    private final Predicate<String> isUnowned;
    private ValueTree tree = ValueTree.EMPTY;
    private int count;
    private int characters;
    private int bytes;
    private long firstExpiry = Scheduler.NEVER;

    /**
     * Starts empty.
     *
     * @param onChange hears each key that is set or removed
     * @param isUnowned tells whether a stale report may make room: one that hides a source must go on hiding it
     */
    SetValues(Consumer<String> onChange, Predicate<String> isUnowned) {
        this.isUnowned = isUnowned;
        this.onChange = onChange;
    }

    ValueTree tree() {
        return tree;
    }

    /** If there is no room for the value, nothing changes and it throws. */
    void put(String key, Report value) {
        if (!fits(key, value) && value.givenAt() >= firstExpiry) {
            removeExpired(value.givenAt());
        }
        if (!fits(key, value)) {
            throw new IllegalArgumentException("no room for " + Texts.quote(key) + ": the limits are " + Values.MOST
                    + " values, " + MOST_CHARACTERS + " characters and " + MOST_BYTES / 1_000_000
                    + " MB in all; set a value to empty text to remove it");
        }
        Report old = tree.get(key);
        if (old != null) {
            account(key, old, -1);
        }
        account(key, value, 1);
        tree = tree.with(key, value);
        firstExpiry = Math.min(firstExpiry, value.expiresAt());
        onChange.accept(key);
    }

    void remove(String key) {
        Report old = tree.get(key);
        if (old != null) {
            account(key, old, -1);
            tree = tree.without(key);
            onChange.accept(key);
        }
    }

    /** Removes those that {@code doomed} accepts among the values whose keys begin with {@code prefix}. */
    void removeIf(String prefix, BiPredicate<String, Report> doomed) {
        tree.forEach(prefix, (key, value) -> {
            if (doomed.test(key, value)) {
                remove(key);
            }
        });
    }

    private void removeExpired(long now) {
        removeIf("", (key, value) -> value.expiresAt() <= now && isUnowned.test(key));
        firstExpiry = Scheduler.NEVER;
        tree.forEach("", (key, value) -> {
            if (value.expiresAt() > now) {
                firstExpiry = Math.min(firstExpiry, value.expiresAt());
            }
        });
    }

    private boolean fits(String key, Report value) {
        if (value.origin().kind() == Origin.Kind.SETTING) {
            return true;
        }
        Report old = tree.get(key);
        int length = value.text().length();
        if (old == null) {
            return count < Values.MOST
                    && characters + length <= MOST_CHARACTERS
                    && bytes + weight(key, value) <= MOST_BYTES;
        }
        return characters - old.text().length() + length <= MOST_CHARACTERS
                && bytes - weight(key, old) + weight(key, value) <= MOST_BYTES;
    }

    private void account(String key, Report value, int sign) {
        if (value.origin().kind() == Origin.Kind.SETTING) {
            return;
        }
        count += sign;
        characters += sign * value.text().length();
        bytes += sign * weight(key, value);
    }

    private static int weight(String key, Report value) {
        return REPORT_BYTES + HeapBytes.ofEntry(key, value.text());
    }
}
