package org.oledgateway.render.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.time.Scheduler;

/**
 * Holds what senders have reported and sources have answered, and who owns which key. A report, also a stale one, takes
 * the place of a source's answer. Writers take its lock; frames read without it.
 */
final class ValueStore {
    /** Suffix: watch every item under the key. */
    static final String ITEMS = ".*";

    private final Scheduler scheduler;
    private final Runnable onChange;
    private final SystemZone zone;
    private final WallClock clock;
    private final SetValues setValues = new SetValues(this::changed, key -> owners().of(key) == null);
    private final Map<String, Sample> samples = new ConcurrentHashMap<>();
    private final Map<String, TrendSamples> trends = new ConcurrentHashMap<>();
    private final Map<String, Change> pending = new ConcurrentHashMap<>();
    private final Links links = new Links();
    private final AtomicLong version = new AtomicLong();
    private final AtomicLong epoch = new AtomicLong();
    private volatile ValueTree published = ValueTree.EMPTY;
    private volatile Owners owners = Owners.NONE;
    private volatile Set<String> watched = Set.of();
    private volatile Locale locale = Locale.ENGLISH;
    private boolean watchesItems;
    private boolean watchedChanged;

    /** {@code onChange} hears, under no lock, when a watched value may have changed. */
    ValueStore(Scheduler scheduler, Runnable onChange) {
        this.scheduler = scheduler;
        this.onChange = onChange;
        zone = new SystemZone(scheduler);
        clock = new WallClock(scheduler);
    }

    /** Frames see all that {@code work} does, or nothing of it. */
    void edit(Sender sender, Consumer<Edit> work) {
        boolean news;
        synchronized (this) {
            work.accept(newEdit(sender));
            published = setValues.tree();
            version.incrementAndGet();
            news = watchedChanged;
            watchedChanged = false;
        }
        if (news) {
            onChange.run();
        }
    }

    void add(Owner owner) {
        reassign(all -> all.add(owner));
    }

    void remove(Owner owner) {
        reassign(all -> all.remove(owner));
        owner.dismiss();
    }

    /** A source has said which keys it has. */
    void reassign() {
        reassign(all -> {});
    }

    Owners owners() {
        return owners;
    }

    /** Whom a change to this key has to be asked of; null if it can simply be made. */
    @Nullable
    Recipient recipientOf(String key) {
        Owner owner = owners.of(key);
        if (owner instanceof Claim || owner instanceof OwnSetting) {
            return owner instanceof Claim claim ? claim : null;
        }
        Report report = published.get(key);
        DeviceLink link = links.commanding(key);
        Sample sample = samples.get(key);
        // A built-in source's pattern also covers keys that it knows nothing of, such as temperature.target.
        boolean disowned =
                owner != null && owner.rank() == Owner.Rank.BUILT_IN && sample != null && sample.text() == null;
        return link != null
                ? link
                : report == null && !disowned && owner instanceof Source source ? source : links.confirming(report);
    }

    Links links() {
        return links;
    }

    /** Returns false if a change to that key is pending already. */
    boolean beginChange(Change change) {
        boolean first = pending.putIfAbsent(change.slot(), change) == null;
        beginEpoch();
        return first;
    }

    void endChange(Change change) {
        pending.remove(change.slot());
        beginEpoch();
    }

    @Nullable
    Change pending(String key) {
        return pending.get(key);
    }

    @Nullable
    String current(String key) {
        Report report = published.get(key);
        Sample sample = samples.get(key);
        return report != null ? report.textAt(scheduler.now()) : sample == null ? null : sample.text();
    }

    Map<String, String> all() {
        long now = scheduler.now();
        Map<String, String> all = new TreeMap<>();
        samples.forEach((key, sample) -> all.compute(key, (same, none) -> sample.text()));
        published.forEach("", (key, report) -> all.compute(key, (same, hidden) -> report.textAt(now)));
        // A built-in value is listed only while it is news.
        all.keySet().removeIf(key -> owners.of(key) instanceof OwnSetting setting && setting.isUntouchedBuiltIn());
        return all;
    }

    void language(Locale language) {
        if (!language.equals(locale)) {
            locale = language;
            beginEpoch();
        }
    }

    Locale locale() {
        return locale;
    }

    WallClock clock() {
        return clock;
    }

    SystemZone zone() {
        return zone;
    }

    /** Says which keys are in use now. Returns whether that is news. */
    synchronized boolean watch(Set<String> keys, Set<String> trendKeys) {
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
        watchesItems = false;
        for (String key : keys) {
            watchesItems |= key.endsWith(ITEMS);
        }
        samples.keySet().retainAll(keys);
        return true;
    }

    /** Grows after every change. */
    long version() {
        return version.get();
    }

    /** Grows after a change that any picture may depend on: of the owners, the routes, the pending changes or the language. */
    long epoch() {
        return epoch.get();
    }

    /** The reports, as the last whole message left them. */
    ValueTree tree() {
        return published;
    }

    double[] history(String key) {
        TrendSamples trend = trends.get(key);
        return (trend == null ? newTrend(key) : trend).samples();
    }

    /** Wakes the sources that have something to do, so that the others start no thread. */
    void wakeSources() {
        for (String key : watched) {
            if (!samples.containsKey(key) && sourceOf(key) instanceof Source source) {
                source.wake();
            }
        }
        for (Owner owner : owners.all()) {
            if (owner instanceof Source source && source.isNew()) {
                source.wake();
            }
        }
    }

    List<String> keysToRead(Source source) {
        List<String> keys = new ArrayList<>();
        for (String pattern : source.patterns()) {
            if (pattern.endsWith("*")) {
                String beginning = pattern.substring(0, pattern.length() - 1);
                watched.stream()
                        .filter(key -> key.startsWith(beginning) && !keys.contains(key))
                        .forEach(keys::add);
            } else if (watched.contains(pattern) && !keys.contains(pattern)) {
                keys.add(pattern);
            }
        }
        keys.removeIf(key -> !source.equals(sourceOf(key)));
        return keys;
    }

    /** Whether the key is missing only because its source has not been asked yet. */
    boolean awaitsSource(String key) {
        return !samples.containsKey(key)
                && published.get(key) == null
                && sourceOf(key) instanceof Source source
                && source.answers();
    }

    /** Null until a source has been asked for the key. */
    @Nullable
    Sample sample(String key) {
        return samples.get(key);
    }

    /** Takes what a source has read. Returns whether that changes a picture; the source then has to announce it. */
    synchronized boolean supply(Source source, String key, @Nullable String answer) {
        String text = answer == null || answer.length() <= Values.LONGEST_TEXT
                ? answer
                : answer.substring(0, Values.LONGEST_TEXT);
        long now = scheduler.now();
        Sample old = samples.get(key);
        if (!watched.contains(key)
                || !source.answers()
                || !source.equals(sourceOf(key))
                || (old != null && !trends.containsKey(key) && old.renew(source, text, now))) {
            return false;
        }
        if (text != null && published.get(key) == null) {
            addToTrend(key, text);
        }
        samples.put(key, new Sample(source, text, now));
        version.incrementAndGet();
        return true;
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

    /** Drops all that was given by somebody who does not own its key now, and what a claim that has ended gave. */
    private void reassign(Consumer<List<Owner>> change) {
        synchronized (this) {
            Owners before = owners;
            List<Owner> all = new ArrayList<>(before.all());
            change.accept(all);
            owners = new Owners(all);
            samples.entrySet().removeIf(entry -> !entry.getValue().source().equals(owners.of(entry.getKey())));
            setValues.removeIf(
                    "",
                    (key, report) -> owners.barring(report.origin().sender(), key) != null
                            || hasLostItsOwner(before.of(key), report));
            for (Owner owner : all) {
                if (owner instanceof OwnSetting setting
                        && owner.equals(owners.of(setting.key()))
                        && setValues.tree().get(setting.key()) == null) {
                    newEdit(setting.origin().sender()).show(setting);
                }
            }
            version.incrementAndGet();
            published = setValues.tree();
        }
        wakeSources();
        beginEpoch();
    }

    private boolean hasLostItsOwner(@Nullable Owner before, Report report) {
        return before != null
                && before.reportsAs(report.origin().sender())
                && !owners.all().contains(before);
    }

    private Edit newEdit(Sender sender) {
        return new Edit(sender, setValues, owners, scheduler.now(), version.get(), this::addToTrend);
    }

    void beginEpoch() {
        epoch.incrementAndGet();
        announce();
    }

    private @Nullable Owner sourceOf(String key) {
        return key.endsWith(ITEMS) ? null : owners.of(key);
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
}
