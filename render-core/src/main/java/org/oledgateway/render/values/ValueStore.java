package org.oledgateway.render.values;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.settings.ValueKeys;

/** Holds the values. One that was set hides a source's value of the same key. */
public final class ValueStore implements Values {
    /** The heap could not hold the most keys if each had the longest text. */
    static final int MOST_CHARACTERS = 1_000_000;

    private final Scheduler scheduler;
    private final Map<String, Value> pushed = new ConcurrentHashMap<>();
    private final Map<String, Value> pulled = new ConcurrentHashMap<>();
    private final Map<String, Trend> trends = new ConcurrentHashMap<>();
    private volatile Set<String> watched = Set.of();
    private volatile Runnable onChange = () -> {};
    private int characters;
    private long firstExpiry = Scheduler.NEVER;

    public ValueStore(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The listener hears when a watched value may have changed. */
    public void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Refuses text that is too long to show. */
    public static void checkLength(String what, String text) {
        if (text.length() > LONGEST_TEXT && text.codePointCount(0, text.length()) > LONGEST_TEXT) {
            throw new IllegalArgumentException(what + " is too long: the limit is " + LONGEST_TEXT + " characters");
        }
    }

    @Override
    public void set(String key, String text, @Nullable Duration lifetime) {
        if (!pushed.containsKey(key) && !ValueKeys.KEY.matcher(key).matches()) {
            throw Settings.wrong("key", key, "up to 128 letters, digits and . _ - / :");
        }
        checkLength("the value", text);
        long now = scheduler.now();
        store(key, new Value(text, now, Scheduler.after(now, lifetime)));
        given(key, text);
    }

    @Override
    public Map<String, String> all() {
        long now = scheduler.now();
        Map<String, String> all = new TreeMap<>();
        Stream.concat(pulled.keySet().stream(), pushed.keySet().stream()).forEach(key -> {
            Value value = get(key);
            if (value != null && value.text() != null && now < value.expiresAt()) {
                all.put(key, value.text());
            }
        });
        return all;
    }

    /** Says which keys screens use now. Returns whether that is news. */
    public boolean watch(Set<String> keys, Set<String> trendKeys) {
        trends.keySet().retainAll(trendKeys);
        trendKeys.forEach(key -> trends.computeIfAbsent(key, this::newTrend));
        if (keys.equals(watched)) {
            return false;
        }
        watched = Set.copyOf(keys);
        pulled.keySet().retainAll(keys);
        return true;
    }

    Set<String> watched() {
        return watched;
    }

    @Nullable
    Value get(String key) {
        Value value = pushed.get(key);
        return value == null ? pulled.get(key) : value;
    }

    double[] history(String key) {
        Trend trend = trends.get(key);
        return (trend == null ? newTrend(key) : trend).samples();
    }

    /** Takes what a source has read. */
    void supply(String key, @Nullable String text) {
        String kept = text == null || text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT);
        pulled.put(key, new Value(kept, scheduler.now(), Scheduler.NEVER));
        if (!watched.contains(key)) {
            pulled.remove(key);
        } else if (!pushed.containsKey(key)) {
            given(key, kept);
        }
    }

    /** Drops what a source has read. */
    void withdraw(Predicate<String> keys) {
        pulled.keySet().removeIf(keys);
        onChange.run();
    }

    private void given(String key, @Nullable String text) {
        Trend trend = trends.get(key);
        if (trend != null && text != null) {
            trend.add(text);
        }
        if (watched.contains(key)) {
            onChange.run();
        }
    }

    private Trend newTrend(String key) {
        var trend = new Trend();
        Value value = get(key);
        if (value != null && value.text() != null) {
            trend.add(value.text());
        }
        return trend;
    }

    private synchronized void store(String key, Value value) {
        if (length(value) == 0) {
            characters -= length(pushed.remove(key));
            return;
        }
        if (!fits(key, value) && value.givenAt() >= firstExpiry) {
            dropExpired(value.givenAt());
        }
        if (!fits(key, value)) {
            throw new IllegalArgumentException("no room for " + Texts.quote(key) + ": the limits are " + MOST
                    + " values and " + MOST_CHARACTERS + " characters in all; set a value to empty text to remove it");
        }
        characters += length(value) - length(pushed.put(key, value));
        firstExpiry = Math.min(firstExpiry, value.expiresAt());
    }

    private boolean fits(String key, Value value) {
        Value old = pushed.get(key);
        return (old != null || pushed.size() < MOST) && characters - length(old) + length(value) <= MOST_CHARACTERS;
    }

    private void dropExpired(long now) {
        pushed.values().removeIf(value -> value.expiresAt() <= now);
        characters = pushed.values().stream().mapToInt(ValueStore::length).sum();
        firstExpiry = pushed.values().stream().mapToLong(Value::expiresAt).min().orElse(Scheduler.NEVER);
    }

    private static int length(@Nullable Value value) {
        return value == null || value.text() == null ? 0 : value.text().length();
    }
}
