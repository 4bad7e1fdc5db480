package org.oledgateway.render.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Registration;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.render.device.DeviceWorker;
import org.oledgateway.render.device.TouchWorker;
import org.oledgateway.render.input.Point;
import org.oledgateway.render.input.SensorAxes;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.pipeline.DisplayPipeline;
import org.oledgateway.render.pipeline.Snapshot;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** One run of {@code oled:calibrate}. Its taps press nothing and make no event. */
final class Calibration {
    private static final long TAP_MILLIS = 30_000;
    private static final long DELIVERY_MILLIS = 10_000;

    private final Gateway gateway;
    private final TouchWorker touch;
    private final DisplayPipeline pipeline;
    private final DisplaySelector selector;

    /** Where each finger landed that has been lifted. */
    private final Queue<Sensor.Contact> taps = new ConcurrentLinkedQueue<>();

    private volatile Sensor.@Nullable Contact landed;

    Calibration(Gateway gateway, String name) {
        this.gateway = gateway;
        var touches = gateway.inputs.touches;
        touch = touches.worker(name)
                .or(() -> touches.workers().stream()
                        .filter(each -> each.config().settings().display().equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException(
                        name + " is invalid: " + touches.require(name).problem()));
        String problem = touches.require(touch.name()).problem();
        if (problem != null) {
            // An edit takes effect only if the whole configuration is right.
            throw new IllegalArgumentException("mend the configuration of " + touch.name() + " first: " + problem);
        }
        String display = touch.config().settings().display();
        pipeline = gateway.pipelines
                .find(display)
                .orElseThrow(() -> new IllegalArgumentException(
                        "its display " + Texts.quote(display) + " is missing or invalid; see oled:status"));
        selector = DisplaySelector.of(display);
    }

    TouchSettings run() throws IOException {
        DisplaySettings display = pipeline.worker().display();
        List<Sensor.Contact> hits = new ArrayList<>();
        Registration diversion = gateway.inputs.divert(touch.name(), this::report);
        try {
            for (Point target : SensorAxes.targets(display.pictureFormat())) {
                hits.add(tapOn(target));
            }
        } finally {
            diversion.close();
            gateway.services.commands().withdraw(this);
            gateway.wakeAndAwait(selector);
        }
        TouchSettings fitted = SensorAxes.fit(hits, touch.config().settings(), display)
                .orElseThrow(() -> failure("the taps fit no way of mounting the sensor; tap the middle of each cross"));
        if (!isInUse(fitted)) {
            store(fitted);
        }
        return fitted;
    }

    private void report(List<Sensor.Contact> down) {
        Sensor.Contact first = landed;
        if (down.isEmpty() && first != null) {
            taps.add(first);
            gateway.scheduler.signal();
        }
        landed = down.isEmpty() ? null : first == null ? down.get(0) : first;
    }

    private Sensor.Contact tapOn(Point target) throws IOException {
        var cross = new Body.Target(target.x(), target.y());
        gateway.services.commands().put(this, selector, cross, null);
        gateway.wakeAndAwait(selector);
        // A second touch on the last target is not meant for this one.
        taps.clear();
        checkSeen(cross);
        if (!gateway.scheduler.await(() -> !taps.isEmpty(), TAP_MILLIS)) {
            throw failure("no tap came within " + TAP_MILLIS / 1000 + " s");
        }
        checkSeen(cross);
        return taps.remove();
    }

    private void checkSeen(Body.Target cross) throws IOException {
        for (DeviceWorker<?> device : List.of(pipeline.worker(), touch)) {
            if (!device.online()) {
                throw failure(
                        (device == touch ? "touch " : "display ") + device.name() + " is offline: " + device.problem());
            }
        }
        Snapshot shown = pipeline.snapshot();
        Body commanded = gateway.services
                .commands()
                .history()
                .latestFor(pipeline.destination())
                .body();
        if (shown.alert() != null || shown.screen() != null || !cross.equals(commanded)) {
            throw failure("an alert, an alarm or another command has covered the target");
        }
    }

    private void store(TouchSettings fitted) throws IOException {
        Settings old = gateway.inputs.touches.require(touch.name()).properties();
        String factoryPid =
                old.text("service.factorypid").orElseThrow(() -> failure("the touch has no configuration to change"));
        Map<String, String> keys = new LinkedHashMap<>(gateway.store.latestKeys(old));
        keys.put("swap.axes", Boolean.toString(fitted.swapAxes()));
        keys.put("mirror.x", Boolean.toString(fitted.mirrorX()));
        keys.put("mirror.y", Boolean.toString(fitted.mirrorY()));
        gateway.store.replace(old, factoryPid, touch.name(), keys);
        if (!gateway.scheduler.await(() -> isInUse(fitted), DELIVERY_MILLIS)) {
            throw new IOException("the axes are stored, but the driver has not taken them up; see oled:status");
        }
    }

    private boolean isInUse(TouchSettings axes) {
        return gateway.inputs
                .touches
                .worker(touch.name())
                .map(worker -> worker.config().settings())
                .filter(now -> now.swapAxes() == axes.swapAxes()
                        && now.mirrorX() == axes.mirrorX()
                        && now.mirrorY() == axes.mirrorY())
                .isPresent();
    }

    private static IOException failure(String why) {
        return new IOException("the axes are as they were, because " + why);
    }
}
