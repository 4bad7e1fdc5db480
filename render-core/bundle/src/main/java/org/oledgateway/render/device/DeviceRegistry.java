package org.oledgateway.render.device;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Setup;
import org.oledgateway.support.admin.LastGood;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The configured devices of one kind. It decides which settings each runs with, and gives each name one worker.
 *
 * @param <S> the devices' settings
 * @param <W> their workers
 */
public final class DeviceRegistry<S, W extends DeviceWorker<S>> {
    private static final Logger LOG = LoggerFactory.getLogger(DeviceRegistry.class);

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
    private final Workers all;
    private final BiFunction<String, S, W> newWorker;
    /** In the order of their arrival, since the first to ask for a name gets it. */
    private final Map<PublishedDevice<S>, Entry<S>> entries = new LinkedHashMap<>();

    private final IdentityHashMap<Object, PublishedDevice<S>> services = new IdentityHashMap<>();
    private final Map<String, S> trials = byName();
    private volatile Map<String, W> workers = byName();

    public DeviceRegistry(String kind, Workers all, BiFunction<String, S, W> newWorker) {
        this.kind = kind;
        this.all = all;
        this.newWorker = newWorker;
    }

    /** Adds a service's configuration, or replaces it. {@code reader} asks the driver, and is given a deadline. */
    public void put(Object service, Supplier<Setup<S>> reader, Map<String, ?> properties) {
        PublishedDevice<S> device;
        synchronized (this) {
            device = services.computeIfAbsent(service, key -> new PublishedDevice<>(all.scheduler, kind, this::accept));
        }
        device.read(reader, new Settings(properties));
    }

    /** Returns once the device is switched off, since its driver and its bus may be about to stop. */
    public void remove(Object service) {
        List<W> leaving;
        synchronized (this) {
            leaving = new ArrayList<>(workers.values());
            PublishedDevice<S> device = services.remove(service);
            if (device != null) {
                device.close();
                entries.remove(device);
            }
            reconcile();
            leaving.removeAll(workers.values());
        }
        all.awaitReleases(leaving);
    }

    /** Retires every device, without waiting. */
    public synchronized void clear() {
        services.values().forEach(PublishedDevice::close);
        services.clear();
        entries.clear();
        trials.clear();
        reconcile();
    }

    /** Runs {@code name} with these settings, whatever its configuration says, until {@link #endTrial}. */
    public synchronized W beginTrial(String name, S settings) {
        trials.put(name, settings);
        reconcile();
        return Objects.requireNonNull(workers.get(name));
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
    public Collection<W> workers() {
        return workers.values();
    }

    public Optional<W> worker(String name) {
        return Optional.ofNullable(workers.get(name));
    }

    /** The configuration of that name, or else an error that lists the names there are. */
    public Entry<S> require(String name) {
        List<Entry<S>> known = entries();
        String names = known.stream().map(Entry::name).distinct().collect(Collectors.joining(", "));
        return known.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no " + kind + " is called " + Texts.quote(name)
                        + (known.isEmpty() ? "; none is configured" : "; choose from " + names)));
    }

    private synchronized void accept(PublishedDevice<S> device, Setup<S> setup, Settings properties) {
        if (services.containsValue(device)) {
            Entry<S> old = entries.get(device);
            entries.put(
                    device, new Entry<>(setup, properties, old == null ? null : old.running(), null, Instant.now()));
            reconcile();
        }
    }

    @SuppressWarnings("ReferenceEquality") // equals would call the driver
    private void reconcile() {
        // A device that takes a new name may free the one that an earlier entry waits for.
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Map.Entry<PublishedDevice<S>, Entry<S>> slot : entries.entrySet()) {
                Entry<S> before = slot.getValue();
                Entry<S> after = judge(before);
                slot.setValue(after);
                changed |= before.running() != after.running();
                if (after.problem() != null && !after.problem().equals(before.problem())) {
                    LOG.warn("{} {}: {}", kind, Texts.oneLine(after.name()), after.problem());
                }
            }
        }
        assignWorkers();
        all.changed();
    }

    @SuppressWarnings("ReferenceEquality")
    private Entry<S> judge(Entry<S> entry) {
        Setup<S> latest = entry.latest();
        Setup<S> wanted = new LastGood<>(entry.running(), null)
                .after(latest.settings() == null ? null : latest, latest.problem())
                .value();
        Entry<S> holder = entries.values().stream()
                .filter(other -> other.holds(latest.name()))
                .findFirst()
                .orElse(null);
        if (wanted != latest || holder == null || holder == entry) {
            return entry.with(wanted, latest.problem());
        }
        // During a swap the new configuration may arrive just before the old one goes.
        return entry.with(entry.running(), trials.containsKey(latest.name()) ? null : clash(entry, holder));
    }

    private String clash(Entry<S> entry, Entry<S> holder) {
        Optional<String> pid = entry.properties().text("service.pid");
        if (pid.isPresent() && pid.equals(holder.properties().text("service.pid"))) {
            return "two drivers take the configuration " + Texts.quote(pid.get())
                    + "; remove the bundle of one of them";
        }
        return "name = " + Texts.quote(entry.latest().name()) + ": another " + kind
                + " has this name; rename or remove one of them";
    }

    private void assignWorkers() {
        Map<String, S> wanted = byName();
        for (Entry<S> entry : entries.values()) {
            Setup<S> running = entry.running();
            if (running != null) {
                wanted.put(running.name(), Objects.requireNonNull(running.settings()));
            }
        }
        wanted.putAll(trials);
        Map<String, W> next = byName();
        workers.forEach((name, worker) -> {
            S settings = wanted.get(name);
            if (settings != null && worker.carriesOnWith(settings)) {
                next.put(name, worker);
            } else {
                worker.retire();
            }
        });
        List<W> added = new ArrayList<>();
        wanted.forEach((name, settings) -> {
            if (!next.containsKey(name)) {
                W worker = newWorker.apply(name, settings);
                next.put(name, worker);
                added.add(worker);
            }
        });
        workers = next;
        added.forEach(all::start);
    }

    private static <V> Map<String, V> byName() {
        return new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    }
}
