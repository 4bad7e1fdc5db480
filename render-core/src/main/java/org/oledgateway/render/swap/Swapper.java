package org.oledgateway.render.swap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Setup;
import org.oledgateway.render.device.DisplayKeeper;
import org.oledgateway.render.device.Roster;
import org.oledgateway.render.stage.Director;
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

    private record Choice(Driver driver, ModuleInfo module) {}

    private final Scheduler scheduler;
    private final Roster<DisplaySettings, DisplayKeeper> displays;
    private final Director director;
    private final List<Driver> drivers;
    private final Supplier<ConfigurationStore> store;

    public Swapper(
            Scheduler scheduler,
            Roster<DisplaySettings, DisplayKeeper> displays,
            Director director,
            List<Driver> drivers,
            Supplier<ConfigurationStore> store) {
        this.scheduler = scheduler;
        this.displays = displays;
        this.director = director;
        this.drivers = drivers;
        this.store = store;
    }

    public synchronized void swap(String display, String part, Map<String, String> given) throws IOException {
        Roster.Entry<DisplaySettings> old = displays.require(display);
        String name = old.name();
        Choice choice = choose(part);
        Map<String, String> settings = SwapSettings.merge(old.properties().own(), choice.module(), given);
        settings.computeIfPresent("name", (key, edited) -> name);
        DisplaySettings trial = read(choice.driver(), name, settings);
        Optional<Integer> contrast = displays.keeper(name).map(DisplayKeeper::contrast);

        try {
            DisplayKeeper keeper = displays.beginTrial(name, trial);
            director.attend(name);
            director.settle();
            scheduler.await(keeper::tried, PATIENCE_MILLIS);
            String problem = keeper.problem();
            if (problem != null) {
                throw new IOException("the " + choice.module().name() + " did not come online: " + problem);
            }
            store.get()
                    .save(
                            choice.driver().factoryPid(),
                            name,
                            settings,
                            old.properties().text("service.pid").orElse(null));
        } catch (IOException | RuntimeException e) {
            displays.endTrial(name);
            displays.keeper(name).ifPresent(restored -> contrast.ifPresent(restored::overrideContrast));
            director.settle();
            String failure = name + " is as it was, because " + Texts.reason(e);
            LOG.warn("swap: {}", failure);
            throw new IOException(failure, e);
        }
        boolean delivered = scheduler.await(() -> isConfigured(name, trial), PATIENCE_MILLIS);
        displays.endTrial(name);
        director.settle();
        if (!delivered) {
            throw new IOException(
                    "the swap of " + name + " is stored, but its driver has not taken it up; see oled:status");
        }
        LOG.info("display {} is now a {}", name, choice.module().name());
    }

    private Choice choose(String part) {
        List<Choice> choices = drivers.stream()
                .flatMap(driver -> driver.modules().stream().map(module -> new Choice(driver, module)))
                .toList();
        String names =
                choices.stream().map(choice -> choice.module().name()).sorted().collect(Collectors.joining(", "));
        return choices.stream()
                .filter(choice -> choice.module().isCalled(part))
                .findFirst()
                .orElseThrow(() -> Settings.wrong("module", part, "one of " + names));
    }

    private static DisplaySettings read(Driver driver, String name, Map<String, String> settings) {
        Map<String, String> named = new HashMap<>(settings);
        named.put("name", name);
        Setup<DisplaySettings> setup = driver.read(named);
        DisplaySettings read = setup.settings();
        if (read == null || setup.problem() != null) {
            throw new IllegalArgumentException(name + " is as it was: " + setup.problem());
        }
        return read;
    }

    private boolean isConfigured(String name, DisplaySettings trial) {
        return displays.entries().stream().anyMatch(entry -> {
            Setup<DisplaySettings> running = entry.running();
            return running != null
                    && entry.name().equals(name)
                    && entry.problem() == null
                    && trial.equals(running.settings());
        });
    }
}
