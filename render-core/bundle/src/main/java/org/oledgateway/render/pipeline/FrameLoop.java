package org.oledgateway.render.pipeline;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus.Power;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.render.care.Brightness;
import org.oledgateway.render.device.DisplayConfig;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.render.input.DisplayInput;
import org.oledgateway.render.input.FittedInputs;
import org.oledgateway.render.input.ShownTargets;
import org.oledgateway.render.layout.Compositor;
import org.oledgateway.render.layout.Mounting;
import org.oledgateway.render.schedule.Destination;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.FrameValues;

/** Makes one display's frames, each only when something in it has changed or is due to. One thread uses it. */
final class FrameLoop {
    /** How long a picture waits for a source's first answer, so that no dash flashes up before the value. */
    private static final long SOURCE_WAIT_MILLIS = 150;

    /** Why a frame is asked for. */
    enum Cause {
        /** Nothing is known to have changed, but a value or the time may have. */
        CHECK,
        CONTENT,
        INPUT
    }

    private final String name;
    private final PipelineServices services;
    private final PanelOutput output;
    private final Presenter presenter;
    private final PowerControl power = new PowerControl();
    private final ShownTargets shown;
    private @Nullable DisplayInput input;
    private DisplayWorker worker;
    private DisplayConfig config;
    private Compositor compositor;
    private Destination destination;
    private long due;
    private long sourceWaitUntil = Scheduler.NEVER;
    private @Nullable Cause unfinished;
    private volatile long requiredFrame;
    private long frame;
    private volatile Snapshot snapshot = Snapshot.DARK;

    FrameLoop(DisplayWorker worker, boolean active, PipelineServices services, PanelOutput output) {
        this.services = services;
        this.output = output;
        this.worker = worker;
        name = worker.name();
        config = worker.config();
        compositor = compositorFor(config);
        destination = new Destination(name, config.settings().pictureFormat(), active);
        presenter = new Presenter(services, destination);
        shown = new ShownTargets(presenter.view(false));
        power.restart(services.scheduler().now());
    }

    /** Any thread may ask. */
    Snapshot snapshot() {
        return snapshot;
    }

    /** The last frame that more than time and sources have brought about. Any thread may ask. */
    long requiredFrame() {
        return requiredFrame;
    }

    /** Whether a frame is ready but for a value that is being read. */
    boolean waitsForSource() {
        return unfinished != null;
    }

    /** When the next frame is due by itself. */
    long due() {
        return due;
    }

    /** It is made at the first use, since most displays never have any input. */
    DisplayInput input() {
        if (input == null) {
            input = new DisplayInput(name, services.actions(), shown);
        }
        return input;
    }

    /** When a finger or key that is down acts next, or the menus close. */
    long inputDue() {
        return input == null ? Scheduler.NEVER : input.due();
    }

    /** Returns whether other keys are read now, one of which may have changed before it was watched. */
    boolean render(Cause asked, Surroundings around, long now) {
        Cause cause = unfinished == null || asked.compareTo(unfinished) > 0 ? asked : unfinished;
        boolean changed = adopt(around, now) || cause != Cause.CHECK;
        FrameValues lastValues = presenter.frameValues();
        if (!changed && now < due && !lastValues.outdated()) {
            return false;
        }
        DisplaySettings settings = config.settings();
        presenter.select(destination, worker.glass(), around.fitted(), input, this::input, now);
        Power state = decidePower(settings, now);
        boolean draws = state != Power.ASLEEP || around.pictureWanted();
        Frame picture = draws ? presenter.compose(compositor, now) : null;
        double brightness = presenter.showsAlarm()
                ? 1
                : Brightness.share(presenter.frameValues().readings(null));
        services.layers().drawFor(this, draws ? destination : null);
        boolean otherKeys = services.values().use(this, presenter.frameValues().keys());

        boolean incomplete = draws && presenter.frameValues().awaitsSource();
        sourceWaitUntil = incomplete ? Math.min(sourceWaitUntil, now + SOURCE_WAIT_MILLIS) : Scheduler.NEVER;
        if (incomplete && now < sourceWaitUntil) {
            unfinished = cause == Cause.CHECK ? Cause.CONTENT : cause;
            due = sourceWaitUntil;
            return otherKeys;
        }
        unfinished = null;

        long number = output.show(worker, settings, state == Power.ASLEEP ? null : picture, state, brightness);
        requiredFrame = number != frame && (changed || lastValues.reportChanged()) ? number : requiredFrame;
        frame = number;
        presenter.sent(number, state == Power.ASLEEP);
        snapshot = presenter.snapshot(picture, state);
        shown.update(presenter.view(state == Power.ASLEEP), number, cause == Cause.INPUT);
        // A press that has lost its target must lose its pressed look too.
        due = input != null && input.checkPress(worker.glass()) ? now : Math.min(presenter.due(now), power.due());
        return otherKeys;
    }

    /** Forgets presses and menus: the display is going, or could not be drawn. */
    void abandon() {
        if (input != null) {
            input.cancelPresses();
            input.closeMenus();
        }
        unfinished = null;
        snapshot = Snapshot.DARK;
        compositor = compositorFor(config);
    }

    void close() {
        abandon();
        services.layers().drawFor(this, null);
        services.values().use(this, Set.of());
    }

    /** Follows a swap, other settings, and becoming the active display. Returns whether there was any of these. */
    @SuppressWarnings("ReferenceEquality") // equals would call the driver
    private boolean adopt(Surroundings around, long now) {
        DisplayConfig next = around.worker().config();
        if (around.worker() == worker && next == config && around.active() == destination.active()) {
            return false;
        }
        Format format = next.settings().pictureFormat();
        if (around.worker() != worker || !format.equals(destination.format())) {
            power.restart(now);
        }
        worker = around.worker();
        compositor = next == config ? compositor : compositorFor(next);
        config = next;
        destination = new Destination(name, format, around.active());
        return true;
    }

    private Power decidePower(DisplaySettings settings, long now) {

        Power state = power.decide(
                services.care().get(),
                services.activity().lastOn(destination),
                settings.module().contrast() != null && !presenter.showsAlarm(),
                presenter.mustStayAwake(),
                presenter.frameValues().readings(null),
                now);
        return state != Power.ASLEEP && presenter.isEmpty() ? Power.OFF : state;
    }

    /** The band runs along the top of the glass, so on a picture that is turned upright no line can straddle it. */
    private static Compositor compositorFor(DisplayConfig config) {
        DisplaySettings settings = config.settings();
        Format format = settings.pictureFormat();
        int edge = config.band() == 0 || settings.rotation() % 180 != 0
                ? 0
                : settings.rotation() == 0 ? config.band() : format.height() - config.band();
        return new Compositor(
                format,
                new Mounting(
                        settings.module().glass(),
                        edge,
                        settings.rotation(),
                        settings.panel().columnOffset()));
    }

    /**
     * What other threads decide for a display.
     *
     * @param pictureWanted whether somebody looks at the picture that it would show if it were awake
     */
    record Surroundings(DisplayWorker worker, boolean active, FittedInputs fitted, boolean pictureWanted) {}
}
