package org.oledgateway.render.device;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Setup;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The configured devices of one kind. It decides which settings each runs with, and gives each name one keeper.
 *
 * @param <S> the devices' settings
 * @param <K> their keepers
 */
public final class Roster<S, K extends Keeper<S>> {
    private static final Logger LOG = LoggerFactory.getLogger(Roster.class);

    /**
     * A configuration and what came of it.
     *
     * @param running the last setup that was good, if any was
     * @param problem what is wrong with the latest
     * @param since when it was last configured
     */
    public record Entry<S>(
            Setup<S> latest,
            Settings properties,
            @Nullable Setup<S> running,
            @Nullable String problem,
            Instant since) {
        public String name() {
            return (running == null ? latest : running).name();
        }

        private boolean holds(String name) {
            return running != null && running.name().equalsIgnoreCase(name);
        }

        private Entry<S> with(@Nullable Setup<S> running, @Nullable String problem) {
            return new Entry<>(latest, properties, running, problem, since);
        }
    }

    private final String kind;
    private final Crew crew;
    private final BiFunction<String, S, K> newKeeper;
    private final Map<Object, Entry<S>> entries = new LinkedHashMap<>();
    private final Map<String, S> trials = byName();
    private volatile Map<String, K> keepers = byName();

    public Roster(String kind, Crew crew, BiFunction<String, S, K> newKeeper) {
        this.kind = kind;
        this.crew = crew;
        this.newKeeper = newKeeper;
    }

    /** Adds a service's configuration, or replaces it. */
    public synchronized void put(Object service, Setup<S> setup, Map<String, ?> properties) {
        Entry<S> old = entries.get(service);
        entries.put(
                service,
                new Entry<>(setup, new Settings(properties), old == null ? null : old.running(), null, Instant.now()));
        reconcile();
    }

    /** Returns once the device is switched off, since its driver and its bus may be about to stop. */
    public void remove(Object service) {
        synchronized (this) {
            entries.remove(service);
            reconcile();
        }
        crew.awaitReleases();
    }

    /** Retires every device, without waiting. */
    public synchronized void clear() {
        entries.clear();
        trials.clear();
        reconcile();
    }

    /** Runs {@code name} with these settings, whatever its configuration says, until {@link #endTrial}. */
    public synchronized K beginTrial(String name, S settings) {
        trials.put(name, settings);
        reconcile();
        return Objects.requireNonNull(keepers.get(name));
    }

    public synchronized void endTrial(String name) {
        trials.remove(name);
        reconcile();
    }

    /** By name; of two with one name, the one that runs comes first. */
    public synchronized List<Entry<S>> entries() {
        return entries.values().stream()
                .sorted(Comparator.<Entry<S>, String>comparing(Entry::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(entry -> entry.running() == null))
                .toList();
    }

    /** By name. */
    public Collection<K> keepers() {
        return keepers.values();
    }

    public Optional<K> keeper(String name) {
        return Optional.ofNullable(keepers.get(name));
    }

    /** The configuration of that name, or else an error that lists the names there are. */
    public Entry<S> require(String name) {
        List<Entry<S>> all = entries();
        String names = all.stream().map(Entry::name).distinct().collect(Collectors.joining(", "));
        return all.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no " + kind + " is called " + Texts.quote(name)
                        + (all.isEmpty() ? "; none is configured" : "; choose from " + names)));
    }

    private void reconcile() {
        // A device that takes a new name may free the one that an earlier entry waits for.
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Map.Entry<Object, Entry<S>> slot : entries.entrySet()) {
                Entry<S> before = slot.getValue();
                Entry<S> after = judge(before);
                slot.setValue(after);
                changed |= !Objects.equals(before.running(), after.running());
                if (after.problem() != null && !after.problem().equals(before.problem())) {
                    LOG.warn("{} {}: {}", kind, Texts.oneLine(after.name()), after.problem());
                }
            }
        }
        staff();
        crew.changed();
    }

    private Entry<S> judge(Entry<S> entry) {
        Setup<S> latest = entry.latest();
        if (latest.settings() == null || (latest.problem() != null && entry.running() != null)) {
            return entry.with(entry.running(), latest.problem());
        }
        if (!entry.holds(latest.name()) && entries.values().stream().anyMatch(other -> other.holds(latest.name()))) {
            // During a swap the new configuration may arrive just before the old one goes.
            return entry.with(
                    entry.running(),
                    trials.containsKey(latest.name())
                            ? null
                            : "name = " + Texts.quote(latest.name()) + ": another " + kind
                                    + " has this name; rename or remove one of them");
        }
        return entry.with(latest, latest.problem());
    }

    private void staff() {
        Map<String, S> wanted = byName();
        for (Entry<S> entry : entries.values()) {
            Setup<S> running = entry.running();
            if (running != null) {
                wanted.put(running.name(), Objects.requireNonNull(running.settings()));
            }
        }
        wanted.putAll(trials);

        Map<String, K> next = byName();
        keepers.forEach((name, keeper) -> {
            S settings = wanted.get(name);
            if (settings != null && keeper.suits(settings)) {
                keeper.configure(settings);
                next.put(name, keeper);
            } else {
                keeper.retire();
            }
        });
        List<K> hired = new ArrayList<>();
        wanted.forEach((name, settings) -> {
            if (!next.containsKey(name)) {
                K keeper = newKeeper.apply(name, settings);
                next.put(name, keeper);
                hired.add(keeper);
            }
        });
        hired.forEach(crew::start);
        keepers = next;
    }

    private static <V> Map<String, V> byName() {
        return new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    }
}
