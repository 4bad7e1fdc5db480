package org.oledgateway.render.values;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.time.Scheduler;

/**
 * Holds the values, and tells when one that a screen uses has changed. One that was set hides a source's value of the
 * same key while it is current. Writers take its lock; frames read without it.
 */
public final class ValueStore implements Values {
    /** After a key among the watched ones, this stands for the list of its items. */
    static final String ITEMS = ".*";

    private final Scheduler scheduler;
    private final SystemZone zone;
    private final WallClock clock;
    private final SetValues setValues = new SetValues(this::changed);
    private final List<Source> sources = new CopyOnWriteArrayList<>();
    private final Map<String, Sample> samples = new ConcurrentHashMap<>();
    private final Map<String, TrendSamples> trends = new ConcurrentHashMap<>();
    private final Object parsing = new Object();
    private final AtomicLong version = new AtomicLong();
    private volatile ValueTree published = ValueTree.EMPTY;
    private volatile Set<String> watched = Set.of();
    private volatile Locale locale = Locale.ENGLISH;
    private volatile Runnable onChange = () -> {};
    private boolean watchesItems;
    private boolean watchedChanged;

    public ValueStore(Scheduler scheduler) {
        this.scheduler = scheduler;
        zone = new SystemZone(scheduler);
        clock = new WallClock(scheduler);
    }

    /** The listener hears when a watched value may have changed. */
    public void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Refuses text that is too long to show. */
    public static void checkLength(String what, String text) {
        if (isTooLong(text)) {
            throw tooLong(what);
        }
    }

    static boolean isTooLong(String text) {
        return text.length() > LONGEST_TEXT && text.codePointCount(0, text.length()) > LONGEST_TEXT;
    }

    static IllegalArgumentException tooLong(String what) {
        return new IllegalArgumentException(what + " is too long: the limit is " + LONGEST_TEXT + " characters");
    }

    @Override
    public void set(String key, String text, @Nullable Duration lifetime) {
        SetValues.checkKey(key);
        checkLength("the value", text);
        edit(() -> {
            if (text.isEmpty()) {
                setValues.remove(key);
                return;
            }
            long now = scheduler.now();
            // A field that is edited on the panel is still its sender's to withdraw.
            Report old = setValues.tree().get(key);
            Nesting nesting = old == null ? Nesting.NONE : old.nesting();
            setValues.put(key, new Report(text, now, Scheduler.after(now, lifetime), nesting));
            addToTrend(key, text);
        });
    }

    @Override
    public void accept(Map<String, String> payloads, @Nullable Duration lifetime, Option... options) {
        apply(() -> new Message(payloads, lifetime, List.of(options)));
    }

    @Override
    public void discard(String key) {
        apply(() -> new Message(key));
    }

    @Override
    public Map<String, String> all() {
        long now = scheduler.now();
        Map<String, String> all = new TreeMap<>();
        samples.forEach((key, sample) -> {
            if (sample.text() != null && watched.contains(key)) {
                all.put(key, sample.text());
            }
        });
        published.forEach("", (key, value) -> {
            if (now < value.expiresAt()) {
                all.put(key, value.text());
            }
        });
        return all;
    }

    /** Whether the key has no current value, and no source that has yet to be asked for it. */
    public boolean lacks(String key) {
        return current(key) == null && (samples.containsKey(key) || !isSupplied(key));
    }

    /** Sets the language of screens that name none. */
    public void language(Locale language) {
        if (!language.equals(locale)) {
            locale = language;
            announce();
        }
    }

    public WallClock clock() {
        return clock;
    }

    public SystemZone zone() {
        return zone;
    }

    /** Says which keys screens use now. Returns whether that is news. */
    public synchronized boolean watch(Set<String> keys, Set<String> trendKeys) {
        boolean otherTrends = trends.keySet().retainAll(trendKeys);
        for (String key : trendKeys) {
            if (!trends.containsKey(key)) {
                trends.put(key, newTrend(key));
                otherTrends = true;
            }
        }
        if (keys.equals(watched)) {
            return otherTrends;
        }
        watched = Set.copyOf(keys);
        clock.awaitNothing();
        watchesItems = false;
        for (String key : keys) {
            watchesItems |= key.endsWith(ITEMS);
        }
        samples.keySet().retainAll(keys);
        return true;
    }

    Set<String> watched() {
        return watched;
    }

    Locale locale() {
        return locale;
    }

    /** Grows after every change. */
    long version() {
        return version.get();
    }

    /** The values that were set, as the last whole message left them. */
    ValueTree tree() {
        return published;
    }

    List<Source> sources() {
        return sources;
    }

    boolean isSupplied(String key) {
        for (Source source : sources) {
            if (source.supplies(key)) {
                return true;
            }
        }
        return false;
    }

    /** Null until a source has been asked for the key. */
    @Nullable
    Sample sample(String key) {
        return samples.get(key);
    }

    double[] history(String key) {
        TrendSamples trend = trends.get(key);
        return (trend == null ? newTrend(key) : trend).samples();
    }

    boolean hasTrend(String key) {
        return trends.containsKey(key);
    }

    /** Takes what a source has read. Returns whether that changes a picture; the source then has to announce it. */
    synchronized boolean supply(Source source, String key, @Nullable String answer) {
        String text = answer == null || answer.length() <= LONGEST_TEXT ? answer : answer.substring(0, LONGEST_TEXT);
        long now = scheduler.now();
        Sample old = samples.get(key);
        if (!watched.contains(key)
                || !source.supplies(key)
                || (old != null && !hasTrend(key) && old.renew(source, text, now))) {
            return false;
        }
        if (text != null && currentSetText(key) == null) {
            addToTrend(key, text);
        }
        samples.put(key, new Sample(source, text, now));
        version.incrementAndGet();
        return true;
    }

    /**
     * Reads the key on the caller's thread, at most once in each second of the wall clock. Null unless the key is left to
     * frames: another bundle's source of the same key comes first.
     */
    @Nullable
    Sample readInFrame(String key, long now) {
        Source reader = null;
        for (Source source : sources) {
            if (source.isReadInFrame(key)) {
                reader = source;
            } else if (source.supplies(key)) {
                return null;
            }
        }
        if (reader == null) {
            return null;
        }
        Sample sample = samples.get(key);
        if (sample == null || sample.readAt() < clock.startOfSecond(now)) {
            sample = new Sample(reader, reader.readInFrame(key), now);
            samples.put(key, sample);
        }
        return sample;
    }

    /** Drops what a source has read. */
    void withdraw(Source source) {
        synchronized (this) {
            samples.values().removeIf(sample -> sample.source().equals(source));
        }
        announce();
    }

    /** Has the displays check whether their pictures still hold. */
    void announce() {
        version.incrementAndGet();
        onChange.run();
    }

    /** One message is parsed at a time, since a large one briefly takes megabytes. */
    private void apply(Supplier<Message> reader) {
        Message message;
        synchronized (parsing) {
            message = reader.get();
            edit(() -> message.applyTo(setValues, scheduler.now(), this::addToTrend));
        }
        message.throwFirstRefusal();
    }

    /** Frames see all that {@code edit} does, or nothing of it. */
    private void edit(Runnable edit) {
        boolean news;
        synchronized (this) {
            edit.run();
            published = setValues.tree();
            version.incrementAndGet();
            news = watchedChanged;
            watchedChanged = false;
        }
        if (news) {
            onChange.run();
        }
    }

    private void changed(String key) {
        watchedChanged = watchedChanged || watched.contains(key) || (watchesItems && isInWatchedList(key));
    }

    private boolean isInWatchedList(String key) {
        for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
            if (watched.contains(key.substring(0, dot) + ITEMS)) {
                return true;
            }
        }
        return false;
    }

    private void addToTrend(String key, String text) {
        TrendSamples trend = trends.get(key);
        if (trend != null) {
            trend.add(text);
        }
    }

    private TrendSamples newTrend(String key) {
        var trend = new TrendSamples();
        String text = current(key);
        if (text != null) {
            trend.add(text);
        }
        return trend;
    }

    private @Nullable String current(String key) {
        String text = currentSetText(key);
        Sample sample = samples.get(key);
        return text != null || sample == null ? text : sample.text();
    }

    private @Nullable String currentSetText(String key) {
        Report value = published.get(key);
        return value != null && scheduler.now() < value.expiresAt() ? value.text() : null;
    }
}
