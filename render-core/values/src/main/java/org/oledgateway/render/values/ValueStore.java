package org.oledgateway.render.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.history.Histories;

/**
 * Holds what senders have reported and sources have answered, and who owns which key. A report, also a stale one, takes
 * the place of a source's answer. Writers take its lock; frames read without it.
 */
final class ValueStore {

    private final Scheduler scheduler;
    private final Runnable onChange;
    private final SystemZone zone;
    private final WallClock clock;
    private final SetValues setValues = new SetValues(this::changed, key -> owners().of(key) == null);
    private final Map<String, Sample> samples = new ConcurrentHashMap<>();
    private final Histories histories;

    /** The recorded keys that the present edit has touched. A message removes a value and sets it again, which is no gap. */
    private final Set<String> unrecorded = new HashSet<>();

    private final Map<String, Change> pending = new ConcurrentHashMap<>();
    private final Links links = new Links();
    private final AtomicLong version = new AtomicLong();
    private final AtomicLong epoch = new AtomicLong();
    private volatile ValueTree published = ValueTree.EMPTY;
    private volatile Owners owners = Owners.NONE;
    private volatile KeysInUse inUse = KeysInUse.NONE;
    private volatile Locale locale = Locale.ENGLISH;

    private boolean watchedChanged;

    /** {@code onChange} hears, under no lock, when a watched value may have changed. */
    ValueStore(Scheduler scheduler, Path historyFolder, Runnable onChange) {
        this.scheduler = scheduler;
        this.onChange = onChange;
        zone = new SystemZone(scheduler);
        clock = new WallClock(scheduler);
        histories = new Histories(historyFolder, scheduler, clock, zone::get);
    }

    /** Frames see all that {@code work} does, or nothing of it. */
    void edit(Sender sender, Consumer<Edit> work) {
        boolean news;
        synchronized (this) {
            work.accept(newEdit(sender));
            publish();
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

    Histories histories() {
        return histories;
    }

    synchronized void use(KeysInUse keys) {
        inUse = keys;
        dropSamples((key, sample) -> !keys.all().contains(key));
        publish();
    }

    /** Gives the histories that have just been named their first readings. */
    void beginHistories() {
        synchronized (this) {
            histories.keys().forEach(this::record);
            histories.lists().forEach(list -> published.forEach(list + ".", (key, report) -> record(key)));
        }
        beginEpoch();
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

    /** Wakes the sources that have something to do, so that the others start no thread. */
    void wakeSources() {
        for (String key : inUse.all()) {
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
        List<String> keys = inUse.matching(source.patterns());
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
        if (!inUse.all().contains(key)
                || !source.answers()
                || !source.equals(sourceOf(key))
                || (old != null && !histories.wants(key) && old.renew(source, text, now))) {
            return false;
        }
        samples.put(key, new Sample(source, text, now));
        record(key);
        version.incrementAndGet();
        return true;
    }

    /** Drops what a source has read. */
    void withdraw(Source source) {
        synchronized (this) {
            dropSamples((key, sample) -> sample.source().equals(source));
            publish();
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
            dropSamples((key, sample) -> !sample.source().equals(owners.of(key)));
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
            publish();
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
        return new Edit(sender, setValues, owners, scheduler.now(), version.get());
    }

    void beginEpoch() {
        epoch.incrementAndGet();
        announce();
    }

    private @Nullable Owner sourceOf(String key) {
        return key.endsWith(KeysInUse.ITEMS) ? null : owners.of(key);
    }

    private void changed(String key) {
        watchedChanged = watchedChanged || inUse.isWatched(key);
        if (histories.wants(key)) {
            unrecorded.add(key);
        }
    }

    private void dropSamples(BiPredicate<String, Sample> doomed) {
        samples.forEach((key, sample) -> {
            if (doomed.test(key, sample)) {
                samples.remove(key);
                unrecorded.add(key);
            }
        });
    }

    /** History comes first, so that a frame which sees a reading finds it there too. */
    private void publish() {
        unrecorded.forEach(this::record);
        unrecorded.clear();
        published = setValues.tree();
    }

    private void record(String key) {
        if (histories.wants(key)) {
            Report report = setValues.tree().get(key);
            Sample sample = samples.get(key);
            histories.hear(key, report != null ? report.given() : sample != null ? sample.given() : null);
        }
    }
}
