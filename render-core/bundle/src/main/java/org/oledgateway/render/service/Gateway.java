package org.oledgateway.render.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.content.Values;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Display;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.Input;
import org.oledgateway.output.Output;
import org.oledgateway.output.OutputSettings;
import org.oledgateway.render.care.Brightness;
import org.oledgateway.render.care.CurrentCare;
import org.oledgateway.render.care.ExtraFont;
import org.oledgateway.render.care.WearStore;
import org.oledgateway.render.catalog.FileChecks;
import org.oledgateway.render.catalog.PreviewKeys;
import org.oledgateway.render.catalog.Previews;
import org.oledgateway.render.catalog.ScreenReports;
import org.oledgateway.render.catalog.Screens;
import org.oledgateway.render.device.DeviceRegistry;
import org.oledgateway.render.device.DisplayConfig;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.render.device.Drivers;
import org.oledgateway.render.device.OutputWorker;
import org.oledgateway.render.device.WiredConfig;
import org.oledgateway.render.device.Workers;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.input.InputActions;
import org.oledgateway.render.input.Latest;
import org.oledgateway.render.input.Listeners;
import org.oledgateway.render.pipeline.ActiveDisplay;
import org.oledgateway.render.pipeline.InputRouter;
import org.oledgateway.render.pipeline.PipelineServices;
import org.oledgateway.render.pipeline.Pipelines;
import org.oledgateway.render.schedule.Activity;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.Annunciators;
import org.oledgateway.render.schedule.Commands;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.schedule.Layers;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.swap.Swapper;
import org.oledgateway.render.swap.TimedStore;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.touch.Touch;
import org.oledgateway.touch.TouchEvent;

/** All the parts of the render bundle, joined, with no need of a framework. */
public final class Gateway implements AutoCloseable {
    public final Drivers drivers;
    public final ProblemSources problemSources;
    public final LiveValues values;
    public final Screens screens;
    public final Layers layers;
    public final Listeners<TouchEvent> touchListeners;
    public final Listeners<ControlEvent> controlListeners;

    public final Listeners<AlarmEvent> alarmListeners;
    public final Devices devices;

    final Scheduler scheduler;
    final Workers workers;
    final DeviceRegistry<DisplayConfig, DisplayWorker> displays;
    final DeviceRegistry<WiredConfig<OutputSettings>, OutputWorker> outputs;
    final Latest<Map<String, Object>> journal = new Latest<>();
    final ActiveDisplay active;
    final Pipelines pipelines;
    final InputRouter inputs;
    final PipelineServices services;
    final WearStore wearStore;
    final ScreenReports reports;
    final Previews previews;
    final TimedStore store;
    private final FileChecks fileChecks;
    private final CurrentCare care = new CurrentCare();
    private final Guard guard;

    private final PreviewKeys previewKeys;

    /**
     * Starts with no device.
     *
     * @param resources the only folder from which screens read pictures and fonts
     * @param data where the wear records, the kept settings and the histories go
     */
    public Gateway(Scheduler scheduler, Path resources, Path data, Supplier<ConfigurationStore> store) {
        this.scheduler = scheduler;
        guard = new Guard(scheduler);
        values = new LiveValues(scheduler, guard, data);
        values.addSetting(Brightness.setting());
        var parser = new ScreenParser(resources);
        fileChecks = new FileChecks(scheduler);
        screens = new Screens(parser, guard, fileChecks);
        var extraFont = new ExtraFont(parser, fileChecks);
        layers = new Layers(guard, scheduler);
        previewKeys = new PreviewKeys(scheduler, values);
        var alerts = new AlertQueue();
        var activity = new Activity();
        var actions = new InputActions(scheduler, guard, values, alerts, activity, journal);
        alarmListeners = new Listeners<>(
                "alarm listener", guard, scheduler, event -> Scheduler.NEVER, event -> journal.add(event.fields()));
        var annunciators = new Annunciators(scheduler, guard, alarmListeners::send);
        touchListeners = actions.touches;
        controlListeners = actions.controls;
        services = new PipelineServices(
                scheduler,
                guard.watchdog(),
                care,
                extraFont,
                values,
                screens,
                layers,
                new Commands(),
                alerts,
                annunciators,
                activity,
                actions);

        drivers = new Drivers(scheduler);
        workers = new Workers(scheduler, guard.watchdog());
        wearStore = new WearStore(data.resolve("wear"), scheduler);
        displays = new DeviceRegistry<>(
                "display", workers, (name, config) -> new DisplayWorker(name, config, workers, care, wearStore));
        Values ofOutputs = values.sender("an output").values();
        outputs = new DeviceRegistry<>(
                "output", workers, (name, config) -> new OutputWorker(name, config, workers, ofOutputs));
        active = new ActiveDisplay(displays);
        pipelines = new Pipelines(displays, active, services);
        inputs = new InputRouter(scheduler, workers, pipelines, care);

        Runnable redraw = pipelines::invalidateAll;
        values.onChange(pipelines::wakeAll);
        layers.onChange(redraw);
        extraFont.onChange(redraw);
        actions.onAlerts(redraw);
        annunciators.onChange(redraw);
        screens.onChange(() -> {
            values.record(screens, screens.history());
            redraw.run();
        });
        workers.onChange(() -> {
            pipelines.follow();
            inputs.follow();
            redraw.run();
        });

        problemSources = new ProblemSources(
                scheduler,
                List.of(
                        care,
                        extraFont,
                        screens,
                        values,
                        guard,
                        touchListeners,
                        controlListeners,
                        alarmListeners,
                        drivers,
                        wearStore));
        this.store = new TimedStore(scheduler, store);
        var swapper = new Swapper(scheduler, displays, drivers, this.store, this::wakeAndAwait);
        reports = new ScreenReports(screens, extraFont, values, pipelines::displaysShowing);
        previews = new Previews(screens, parser, extraFont, care, values, previewKeys::keepReading);
        devices = new DevicesService(this, swapper);
    }

    /** {@code name} is what the status calls it. */
    public Client client(String name) {
        return new Client(values.sender(name), new ContentService(name, this));
    }

    /** Adds a display's configuration, or replaces it. */
    public void putDisplay(Display display, Map<String, ?> properties) {
        displays.put(display, () -> DisplayConfig.read(display.setup(), properties), properties);
    }

    public void removeDisplay(Display display) {
        displays.remove(display);
    }

    public void putTouch(Touch touch, Map<String, ?> properties) {
        inputs.touches.put(touch, () -> WiredConfig.ofTouch(touch.setup(), properties), properties);
    }

    public void removeTouch(Touch touch) {
        inputs.touches.remove(touch);
    }

    public void putInput(Input input, Map<String, ?> properties) {
        inputs.keypads.put(input, () -> WiredConfig.ofKeys(input.setup(), properties), properties);
    }

    public void removeInput(Input input) {
        inputs.keypads.remove(input);
    }

    public void putOutput(Output output, Map<String, ?> properties) {
        outputs.put(output, () -> WiredConfig.ofOutput(output.setup(), properties), properties);
    }

    public void removeOutput(Output output) {
        outputs.remove(output);
    }

    public void configureCare(Map<String, ?> properties) {
        care.configure(properties);
        services.extraFont().configure(care.get().font());
        values.language(care.get().language());
        workers.wakeAll();
        pipelines.invalidateAll();
    }

    /** Switches the panels off, releases the buses and saves the wear records. */
    @Override
    public void close() {
        displays.clear();
        inputs.touches.clear();
        inputs.keypads.clear();
        outputs.clear();
        workers.awaitReleases();
        pipelines.awaitEnded();
        wearStore.close();
        store.close();
        drivers.close();
        problemSources.close();
        previewKeys.close();
        values.close();
        fileChecks.close();
        guard.close();
    }

    /** Ends a command: it wakes the displays that it was meant for, and waits until they show its result. */
    void wakeAndAwait(DisplaySelector selector) {
        services.activity().record(selector, scheduler.now());
        pipelines.invalidateAll();
        pipelines.awaitDelivery(selector);
    }
}
