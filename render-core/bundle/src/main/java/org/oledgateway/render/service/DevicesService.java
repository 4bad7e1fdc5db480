package org.oledgateway.render.service;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Status;
import org.oledgateway.control.Wear;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Frame;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.Key;
import org.oledgateway.render.device.DeviceRegistry;
import org.oledgateway.render.device.DisplayConfig;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.render.pipeline.DisplayPipeline;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.swap.Swapper;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.TouchEvent;
import org.oledgateway.touch.TouchSettings;

/** What an operator can do to the devices. */
final class DevicesService implements Devices {
    /** How long a command waits for a disk, or for another bundle. */
    private static final long PATIENCE_MILLIS = 5_000;

    private final Gateway gateway;
    private final Swapper swapper;

    DevicesService(Gateway gateway, Swapper swapper) {
        this.gateway = gateway;
        this.swapper = swapper;
    }

    @Override
    public Status status() {
        return new StatusReport(gateway).status();
    }

    @Override
    public void awaitFirstTries(Duration timeout) {
        gateway.scheduler.await(gateway.workers::allTried, timeout.toMillis());
        gateway.pipelines.awaitDelivery(DisplaySelector.ALL);
    }

    @Override
    public boolean awaitRendering(Duration timeout) {
        return gateway.pipelines.awaitRendering(timeout);
    }

    @Override
    public List<Driver> drivers() {
        return List.copyOf(gateway.drivers.list());
    }

    @Override
    public void swap(String display, String module, Map<String, String> settings) throws IOException {
        swapper.swap(display, module, settings);
    }

    @Override
    public TouchSettings calibrate(String touch) throws IOException {
        return new Calibration(gateway, touch).run();
    }

    @Override
    public void use(String display) {
        String name = worker(display).name();
        String before = worker(null).name();
        gateway.active.choose(name);
        gateway.inputs.follow();
        gateway.wakeAndAwait(DisplaySelector.of(name));
        gateway.pipelines.awaitDelivery(DisplaySelector.of(before));
    }

    @Override
    public void contrast(@Nullable String display, int contrast) {
        DisplayWorker worker = worker(display);
        ModuleInfo module = worker.display().module();
        ModuleInfo.Contrast range = module.contrast();
        if (range == null) {
            throw new IllegalArgumentException(worker.name() + " is a " + module.name() + ", which has no contrast");
        }
        if (contrast < range.lowest() || contrast > 255) {
            throw Settings.wrong(
                    "contrast", Integer.toString(contrast), "a whole number from " + range.lowest() + " to 255");
        }
        worker.overrideContrast(contrast);
        gateway.wakeAndAwait(DisplaySelector.of(worker.name()));
    }

    @Override
    public Frame picture(@Nullable String display) {
        return gateway.pipelines.picture(pipeline(display));
    }

    @Override
    public Wear wear(@Nullable String display) {
        return worker(display).wear();
    }

    @Override
    public void resetWear(@Nullable String display) {
        DisplayWorker worker = worker(display);
        gateway.wearStore.reset(worker.name(), worker.display());
    }

    @Override
    public List<TouchEvent> touches() {
        return List.copyOf(gateway.touchListeners.latest().values());
    }

    @Override
    public void press(@Nullable String display, Key key) {
        DisplayPipeline pipeline = pipeline(display);
        DisplayWorker worker = pipeline.worker();

        // A key acts only on what is on the glass.
        gateway.pipelines.awaitGlass(pipeline);
        String outage = worker.problem();
        if (outage != null) {
            throw new IllegalArgumentException(worker.name() + " is offline, and so takes no key: " + outage);
        }
        gateway.inputs.press(pipeline, key);
        gateway.pipelines.awaitGlass(pipeline);
        // A kept setting's change shows only once it is on the disk, and an acknowledgement once its bundle has it.
        gateway.scheduler.await(
                () -> gateway.values.areSettingsStored()
                        && gateway.services.annunciators().isIdle(),
                PATIENCE_MILLIS);
        gateway.pipelines.awaitGlass(pipeline);
    }

    @Override
    public List<ControlEvent> events() {
        return List.copyOf(numberedEvents().values());
    }

    @Override
    public SortedMap<Long, ControlEvent> numberedEvents() {
        return gateway.controlListeners.latest();
    }

    @Override
    public SortedMap<Long, Map<String, Object>> journal() {
        return gateway.journal.byNumber();
    }

    @Override
    public void acknowledge(String alarm) throws IOException {
        if (!gateway.scheduler.await(gateway.services.annunciators().acknowledge(alarm), PATIENCE_MILLIS)) {
            throw new IOException(
                    "the alarm " + Texts.quote(alarm) + " is not acknowledged: its bundle has not answered");
        }
        gateway.pipelines.awaitDelivery(DisplaySelector.ALL);
    }

    private DisplayWorker worker(@Nullable String display) {
        return pipeline(display).worker();
    }

    private DisplayPipeline pipeline(@Nullable String display) {
        return gateway.pipelines.find(display).orElseThrow(() -> {
            if (display == null) {
                return new IllegalArgumentException("there is no valid display; see oled:status");
            }
            DeviceRegistry.Entry<DisplayConfig> entry = gateway.displays.require(display);
            return new IllegalArgumentException(entry.name() + " is invalid: " + entry.problem());
        });
    }
}
