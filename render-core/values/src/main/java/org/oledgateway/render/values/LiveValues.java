package org.oledgateway.render.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.oledgateway.content.Registration;
import org.oledgateway.content.ValueSource;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.history.HistoryUse;

/** The values of one gateway: who gives them, who uses them, and the changes that people ask for. */
public final class LiveValues implements ProblemSource {
    final Scheduler scheduler;
    final Guard guard;
    final ValueStore store;
    /** Gives the values that an edit sets where there was none. */
    final Sender panel;

    final List<Watcher<?>> watchers = new CopyOnWriteArrayList<>();
    final KeptSettings keptSettings;
    private final Changes changes;
    private final IdentityHashMap<Object, Set<String>> keysByUser = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Set<HistoryUse>> historyByUser = new IdentityHashMap<>();
    private Set<String> recordedKeys = Set.of();
    private volatile Runnable onChange = () -> {};

    /** Kept settings and histories go into folders under {@code data}, which need not exist. */
    public LiveValues(Scheduler scheduler, Guard guard, Path data) {
        this.scheduler = scheduler;
        this.guard = guard;
        store = new ValueStore(scheduler, data.resolve("history"), this::changed);
        panel = sender("the panel");
        keptSettings = new KeptSettings(data.resolve("settings"), this);
        changes = new Changes(this, store, scheduler);
    }

    /** The listener hears when a value in use may have changed. */
    public void onChange(Runnable listener) {
        onChange = listener;
    }

    public Sender sender(String name) {
        return new Sender(name, this);
    }

    /** Takes on another bundle's source. */
    public void addSource(ValueSource service) {
        add(service, Owner.Rank.SOURCE);
    }

    /** Takes on the source of an {@code oled.value}. */
    public Registration addConfigured(ValueSource service) {
        add(service, Owner.Rank.EXCLUSIVE);
        return () -> removeSource(service);
    }

    /** Takes on a setting of the gateway's own, with the value that was kept for it. */
    public Registration addSetting(SettingSpec spec) {
        return replaceBySetting(() -> {}, spec);
    }

    /** As {@link #addSetting}, after closing {@code old}. If that was the same key's setting, what it was set to stays. */
    public Registration replaceBySetting(Registration old, SettingSpec spec) {
        old.close();
        OwnSetting setting = keptSettings.open(spec);
        if (old instanceof AddedSetting added
                && added.setting().key().equals(spec.key())
                && !added.setting().chosen().isEmpty()) {
            setting.take(added.setting().chosen());
        }
        store.add(setting);
        return new AddedSetting(setting, this);
    }

    private record AddedSetting(OwnSetting setting, LiveValues live) implements Registration {
        @Override
        public void close() {
            live.store.remove(setting);
            live.keptSettings.close(setting);
        }
    }

    /** Whether no person's change waits for the disk. */
    public boolean areSettingsStored() {
        return keptSettings.isIdle();
    }

    public void addBuiltIn(ValueSource service) {
        add(service, Owner.Rank.BUILT_IN);
    }

    public void removeSource(ValueSource service) {
        for (Owner owner : store.owners().all()) {
            if (owner instanceof Source source && source.reads(service)) {
                store.remove(source);
            }
        }
    }

    /** The values as they are at this time. */
    public FrameValues at(long time) {
        return new FrameValues(store, time);
    }

    public FrameValues now() {
        return at(scheduler.now());
    }

    /** Replaces the keys that {@code user} reads. Sources read no others. Returns whether they differ from its last. */
    public synchronized boolean use(Object user, Set<String> keys) {
        if (keys.equals(keysByUser.getOrDefault(user, Set.of()))) {
            return false;
        }
        if (keys.isEmpty()) {
            keysByUser.remove(user);
        } else {
            keysByUser.put(user, Set.copyOf(keys));
        }
        followUse(recordedKeys);
        return true;
    }

    /** Replaces the history that {@code user} needs. It is recorded also while no display shows it. */
    public void record(Object user, Set<HistoryUse> uses) {
        // Not this object's lock, which render threads take: files are read here.
        synchronized (historyByUser) {
            if (uses.equals(historyByUser.getOrDefault(user, Set.of()))) {
                return;
            }
            historyByUser.compute(user, (same, old) -> uses.isEmpty() ? null : uses);
            List<HistoryUse> all =
                    historyByUser.values().stream().flatMap(Set::stream).toList();
            store.histories().name(all);
            followUse(all.stream()
                    .filter(use -> !use.isOfItems())
                    .map(HistoryUse::key)
                    .collect(Collectors.toSet()));
            store.beginHistories();
        }
    }

    /** Makes a change, or asks the key's owner for it. It does not wait. */
    public void request(Change change, Change.Outcome outcome) {
        changes.request(change, outcome);
    }

    /** Whether the key has no current value, and no source that has yet to be asked for it. */
    public boolean lacks(String key) {
        return store.current(key) == null && !store.awaitsSource(key);
    }

    /** Sets the language of screens that name none. */
    public void language(Locale language) {
        store.language(language);
    }

    public WallClock clock() {
        return store.clock();
    }

    public SystemZone zone() {
        return store.zone();
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(store.owners().conflicts());
        problems.addAll(keptSettings.problems());
        problems.addAll(store.histories().problems());
        return problems;
    }

    public void close() {
        changes.close();
        keptSettings.close();
        store.histories().close();
    }

    private synchronized void followUse(Set<String> recorded) {
        recordedKeys = recorded;
        Set<String> watched = new HashSet<>();
        keysByUser.values().forEach(watched::addAll);
        store.use(new KeysInUse(watched, recorded));
        store.wakeSources();
    }

    private void add(ValueSource service, Owner.Rank rank) {
        store.add(new Source(service, rank, store, guard, scheduler));
    }

    private void changed() {
        changes.hearReports();
        watchers.forEach(Watcher::wake);
        onChange.run();
    }
}
