package org.oledgateway.render.pipeline;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Registration;
import org.oledgateway.input.InputSettings;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.device.DeviceRegistry;
import org.oledgateway.render.device.InputWorker;
import org.oledgateway.render.device.KeypadWorker;
import org.oledgateway.render.device.TouchWorker;
import org.oledgateway.render.device.WiredConfig;
import org.oledgateway.render.device.Workers;
import org.oledgateway.render.input.FittedInputs;
import org.oledgateway.render.input.InputEvent;
import org.oledgateway.render.input.PalmFilter;
import org.oledgateway.render.input.Point;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** The touch devices and keys, and the way from each to the pipeline of the display that it works. */
public final class InputRouter {
    public final DeviceRegistry<WiredConfig<TouchSettings>, TouchWorker> touches;
    public final DeviceRegistry<WiredConfig<InputSettings>, KeypadWorker> keypads;
    private final Scheduler scheduler;
    private final Pipelines pipelines;
    private final Map<String, Consumer<List<Sensor.Contact>>> diversions = new ConcurrentHashMap<>();

    public InputRouter(Scheduler scheduler, Workers workers, Pipelines pipelines, Supplier<Care> care) {
        this.scheduler = scheduler;
        this.pipelines = pipelines;
        touches = new DeviceRegistry<>(
                "touch", workers, (name, config) -> new TouchWorker(name, config, workers, care, new TouchRoute(name)));
        keypads = new DeviceRegistry<>(
                "keys", workers, (name, config) -> new KeypadWorker(name, config, workers, new KeyRoute()));
    }

    /** Tells each pipeline which inputs it has. One that is offline counts, so that an outage changes no layout. */
    public synchronized void follow() {
        for (DisplayPipeline pipeline : pipelines.all()) {
            boolean touch = false;
            for (TouchWorker worker : touches.workers()) {
                touch |= worker.config()
                        .settings()
                        .display()
                        .equalsIgnoreCase(pipeline.worker().name());
            }
            pipeline.fit(new FittedInputs(touch, !keypadsOf(pipeline).isEmpty()));
        }
    }

    /** Presses a key as a keypad with all four would. */
    public void press(DisplayPipeline pipeline, Key key) {
        for (Keypad.Action action : List.of(Keypad.Action.DOWN, Keypad.Action.UP)) {
            pipeline.postAtOnce(new InputEvent.Stroke(new Keypad.Stroke(key, action), EnumSet.allOf(Key.class)));
        }
    }

    /** Until it is closed, a touch device's reports go to {@code taker} alone, as its sensor gives them. */
    public Registration divert(String touch, Consumer<List<Sensor.Contact>> taker) {
        if (diversions.putIfAbsent(touch, taker) != null) {
            throw new IllegalArgumentException(touch + " is being calibrated already");
        }
        return () -> diversions.remove(touch, taker);
    }

    private List<KeypadWorker> keypadsOf(DisplayPipeline pipeline) {
        List<KeypadWorker> own = new ArrayList<>();
        for (KeypadWorker worker : keypads.workers()) {
            if (DisplaySelector.of(worker.config().settings().display()).selects(pipeline.destination())) {
                own.add(worker);
            }
        }
        return own;
    }

    private final class TouchRoute implements InputWorker.Sink<TouchSettings, List<Sensor.Contact>> {
        private final String name;
        private final PalmFilter palms = new PalmFilter();
        private @Nullable DisplayPipeline touched;
        private Map<Integer, Point> down = Map.of();

        TouchRoute(String name) {
            this.name = name;
        }

        @Override
        public synchronized void report(TouchSettings settings, List<Sensor.Contact> contacts) {
            boolean palm = palms.isPalm(contacts, scheduler.now());
            Consumer<List<Sensor.Contact>> taker = diversions.get(name);
            if (taker != null && !palm) {
                taker.accept(contacts);
            }
            DisplayPipeline pipeline = palm || taker != null
                    ? null
                    : pipelines.find(settings.display()).orElse(null);
            if (pipeline != touched) {
                cancel();
            }
            if (pipeline == null) {
                return;
            }
            Map<Integer, Point> points = new TreeMap<>();
            contacts.forEach(contact -> points.put(
                    contact.id(), Point.of(contact, settings, pipeline.worker().display())));
            // A controller repeats its report for as long as a finger rests.
            if (!points.equals(down)) {
                touched = pipeline;
                down = points;
                pipeline.post(new InputEvent.Fingers(points));
            }
        }

        @Override
        public synchronized void cancel() {
            if (touched != null && !down.isEmpty()) {
                touched.post(InputEvent.Loss.TOUCH);
            }
            touched = null;
            down = Map.of();
        }
    }

    private final class KeyRoute implements InputWorker.Sink<InputSettings, Keypad.Stroke> {
        /** Where each key went down, since another display may be active by the time that it is released. */
        private final Map<Key, DisplayPipeline> down = new EnumMap<>(Key.class);

        @Override
        public synchronized void report(InputSettings settings, Keypad.Stroke stroke) {
            DisplayPipeline pipeline = stroke.action() == Keypad.Action.UP
                    ? down.remove(stroke.key())
                    : pipelines.find(settings.display()).orElse(null);
            if (pipeline == null) {
                return;
            }
            if (stroke.action() == Keypad.Action.DOWN) {
                down.put(stroke.key(), pipeline);
            }
            Set<Key> fitted = EnumSet.of(stroke.key());
            keypadsOf(pipeline).forEach(worker -> fitted.addAll(worker.keys()));
            pipeline.post(new InputEvent.Stroke(stroke, fitted));
        }

        @Override
        public synchronized void cancel() {
            down.values().forEach(pipeline -> pipeline.post(InputEvent.Loss.KEYS));
            down.clear();
        }
    }
}
