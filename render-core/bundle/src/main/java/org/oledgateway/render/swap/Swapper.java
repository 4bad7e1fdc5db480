package org.oledgateway.render.swap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Setup;
import org.oledgateway.render.device.DeviceRegistry;
import org.oledgateway.render.device.DisplayConfig;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.render.device.Drivers;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Swaps a display. The new module runs on trial first and is stored only once it is online, so neither a failure nor a
 * kill in mid-swap leaves a configuration that does not work.
 */
public final class Swapper {
    private static final Logger LOG = LoggerFactory.getLogger(Swapper.class);
    private static final long PATIENCE_MILLIS = 10_000;

    private record Choice(Drivers.Listed driver, ModuleInfo module) {}

    private final Scheduler scheduler;
    private final DeviceRegistry<DisplayConfig, DisplayWorker> displays;
    private final Drivers drivers;
    private final TimedStore store;
    private final Consumer<DisplaySelector> wakeAndAwait;
    /** One for each display, so that a swap waits only for another of the same. */
    private final Map<String, Object> locks = new ConcurrentHashMap<>();

    /**
     * Swaps the displays of this registry.
     *
     * @param wakeAndAwait wakes a display, and returns once it shows its picture or cannot
     */
    public Swapper(
            Scheduler scheduler,
            DeviceRegistry<DisplayConfig, DisplayWorker> displays,
            Drivers drivers,
            TimedStore store,
            Consumer<DisplaySelector> wakeAndAwait) {
        this.scheduler = scheduler;
        this.displays = displays;
        this.drivers = drivers;
        this.store = store;
        this.wakeAndAwait = wakeAndAwait;
    }

    public void swap(String display, String part, Map<String, String> given) throws IOException {
        synchronized (locks.computeIfAbsent(displays.require(display).name(), name -> new Object())) {
            swap(displays.require(display), choose(part), given);
        }
    }

    private void swap(DeviceRegistry.Entry<DisplayConfig> old, Choice choice, Map<String, String> given)
            throws IOException {
        String name = old.name();

        Map<String, String> settings = SwapSettings.merge(store.latestKeys(old.properties()), choice.module(), given);
        settings.computeIfPresent("name", (key, edited) -> name);
        DisplayConfig trial = read(choice.driver(), name, settings);
        Optional<Integer> contrast = displays.worker(name).map(DisplayWorker::contrast);
        boolean stored = false;
        boolean delivered;
        try {
            DisplayWorker worker = displays.beginTrial(name, trial);
            wakeAndAwait.accept(DisplaySelector.of(name));
            scheduler.await(worker::tried, PATIENCE_MILLIS);
            String problem = worker.problem();
            if (problem != null) {
                throw new IOException("the " + choice.module().name() + " did not come online: " + problem);
            }
            store.replace(old.properties(), choice.driver().factoryPid(), name, settings);
            stored = true;
            delivered = scheduler.await(() -> isConfigured(name, trial), PATIENCE_MILLIS);
        } catch (IOException | RuntimeException e) {
            String failure = name + " is as it was" + (e instanceof TimedStore.SilentException ? " for now" : "")
                    + ", because " + Texts.reason(e);
            LOG.warn("swap: {}", failure);
            throw new IOException(failure, e);
        } finally {
            displays.endTrial(name);
            if (!stored) {
                displays.worker(name).ifPresent(restored -> contrast.ifPresent(restored::overrideContrast));
            }
            wakeAndAwait.accept(DisplaySelector.of(name));
        }
        if (!delivered) {
            throw new IOException(
                    "the swap of " + name + " is stored, but its driver has not taken it up; see oled:status");
        }
        LOG.info("display {} is now a {}", name, choice.module().name());
    }

    private Choice choose(String part) {
        List<Choice> choices = drivers.list().stream()
                .flatMap(driver -> driver.modules().stream().map(module -> new Choice(driver, module)))
                .toList();
        String names =
                choices.stream().map(choice -> choice.module().name()).sorted().collect(Collectors.joining(", "));
        return choices.stream()
                .filter(choice -> choice.module().isCalled(part))
                .findFirst()
                .orElseThrow(() -> Settings.wrong("module", part, "one of " + names));
    }

    private static DisplayConfig read(Drivers.Listed driver, String name, Map<String, String> settings) {
        Map<String, String> named = new HashMap<>(settings);
        named.put("name", name);
        Setup<DisplayConfig> setup = driver.readConfig(named);
        DisplayConfig read = setup.settings();
        if (read == null || setup.problem() != null) {
            throw new IllegalArgumentException(name + " is as it was: " + setup.problem());
        }
        return read;
    }

    private boolean isConfigured(String name, DisplayConfig trial) {
        return displays.entries().stream().anyMatch(entry -> {
            Setup<DisplayConfig> running = entry.running();
            DisplayConfig config = running == null ? null : running.settings();
            return config != null && entry.name().equals(name) && entry.problem() == null && trial.sameSettings(config);
        });
    }
}
