package org.oledgateway.render.pipeline;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.render.device.GlassState;
import org.oledgateway.render.guard.Failures;
import org.oledgateway.render.guard.Watchdog;
import org.oledgateway.render.input.FittedInputs;
import org.oledgateway.render.input.InputEvent;
import org.oledgateway.render.pipeline.FrameLoop.Cause;
import org.oledgateway.render.schedule.Destination;
import org.oledgateway.render.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One display's render thread. Other threads only leave word for it and read its snapshot, so they need no lock, and
 * whatever goes wrong here is this display's problem alone. It outlasts a swap, and with it an open menu.
 */
public final class DisplayPipeline {
    private static final Logger LOG = LoggerFactory.getLogger(DisplayPipeline.class);

    /** Values that come faster than this are merged into one frame. */
    private static final long FRAME_MILLIS = 20;
    /** Far beyond any frame, even the first on a slow board. */
    private static final long RENDER_LIMIT_MILLIS = 10_000;

    private static final long RETRY_MILLIS = 2_000;
    /** A press that has waited this long must not take effect any more. */
    private static final long STALE_INPUT_MILLIS = 5_000;

    private static final int MOST_INPUTS = 1_000;
    /** How long a sleeping display goes on drawing for a page that asks for its picture again and again. */
    private static final long PICTURE_MILLIS = 3_000;

    /** An input, and what the glass showed when it was made. */
    private record Queued(InputEvent event, GlassState glass, long time) {}

    private final Scheduler scheduler;
    private final ActiveDisplay active;
    private final PanelOutput output = new PanelOutput();
    private final FrameLoop frames;
    private final Scheduler.Task task;
    private final Watchdog.Deadline deadline;
    private final BlockingQueue<Queued> inputs = new LinkedBlockingQueue<>(MOST_INPUTS);
    private final AtomicBoolean inputLost = new AtomicBoolean();
    private final AtomicBoolean woken = new AtomicBoolean();
    private final AtomicBoolean outdated = new AtomicBoolean(true);
    private final AtomicLong requests = new AtomicLong();
    private volatile long served;
    private volatile DisplayWorker worker;
    private volatile FittedInputs fitted = FittedInputs.NONE;
    private volatile long pictureWantedUntil;
    private volatile @Nullable String problem;
    private volatile long darkFrame;
    private volatile boolean closed;
    private volatile boolean ended;
    private long earliestFrame;

    DisplayPipeline(DisplayWorker worker, ActiveDisplay active, PipelineServices services) {
        this.worker = worker;
        this.active = active;

        scheduler = services.scheduler();
        frames = new FrameLoop(worker, active.current() == worker, services, output);
        deadline = services.watchdog().deadline(() -> goDark("drawing a frame hangs"));
        task = scheduler.task("render " + worker.name(), this::run);
    }

    public DisplayWorker worker() {
        return worker;
    }

    public Snapshot snapshot() {
        return problem == null ? frames.snapshot() : Snapshot.DARK;
    }

    /** Why it cannot draw. */
    public @Nullable String problem() {
        return problem;
    }

    public Destination destination() {
        DisplayWorker current = worker;
        return new Destination(current.name(), current.display().pictureFormat(), active.current() == current);
    }

    void follow(DisplayWorker current) {
        worker = current;
    }

    void fit(FittedInputs kinds) {
        fitted = kinds;
    }

    /** A value that it reads may have changed. Returns at once. */
    void wake() {
        if (!woken.getAndSet(true)) {
            task.wake();
        }
    }

    /** Something other than a value has changed. Returns at once. */
    void invalidate() {
        outdated.set(true);
        wake();
    }

    /** Has a sleeping display draw what it would show. */
    void wantPicture() {
        pictureWantedUntil = scheduler.now() + PICTURE_MILLIS;
        if (frames.snapshot().picture() == null) {
            outdated.set(true);
        }
    }

    void post(InputEvent event) {
        post(event, glass());
    }

    /** A command's key is taken however new the picture is. */
    void postAtOnce(InputEvent event) {
        post(event, glass().readAtOnce());
    }

    private void post(InputEvent event, GlassState glass) {
        if (!inputs.offer(new Queued(event, glass, scheduler.now()))) {
            inputLost.set(true);
        }
        task.wake();
    }

    /** Asks for all that has changed so far to be drawn at once. The result turns true when it has been. */
    BooleanSupplier requestFrame() {
        long request = requests.incrementAndGet();
        task.wake();
        return () -> served >= request || closed;
    }

    boolean hangs() {
        return deadline.isOverdue();
    }

    /** Turns true once what has been drawn so far is on the glass, or cannot get there. A clock's ticks do not count. */
    BooleanSupplier delivery() {
        DisplayWorker current = worker;
        long frame = problem == null ? frames.requiredFrame() : darkFrame;
        return () -> current.settled(frame);
    }

    /** As {@link #delivery}, for every frame so far. */
    BooleanSupplier fullDelivery() {
        DisplayWorker current = worker;
        long frame = output.latestNumber();
        return () -> current.settled(frame);
    }

    void close() {
        closed = true;
        task.wake();
    }

    /** Whether its thread has done all that it had to after {@link #close}. */
    boolean hasEnded() {
        return ended;
    }

    private long run() {
        if (closed) {
            frames.close();
            deadline.close();
            ended = true;
            return Scheduler.DONE;
        }
        long request = requests.get();
        long now = scheduler.now();
        // News that comes just before a frame that is due anyway, such as a clock's, waits for that frame.
        long frameAt = frames.due() <= now + FRAME_MILLIS ? Math.max(earliestFrame, frames.due()) : earliestFrame;
        if (now < frameAt && request == served && inputs.isEmpty() && !frames.waitsForSource()) {
            return frameAt;
        }
        woken.set(false);
        earliestFrame = now + FRAME_MILLIS;
        try {
            render(outdated.getAndSet(false) || problem != null ? Cause.CONTENT : Cause.CHECK);
            takeInput();
        } catch (RuntimeException | Error e) {
            if (problem == null) {
                LOG.error("display {} cannot be drawn", worker.name(), e);
            }
            goDark(Failures.absorb(e));
            inputs.clear();
            frames.abandon();
            served = request;
            return now + RETRY_MILLIS;
        }
        if (frames.waitsForSource()) {
            return frames.due();
        }
        served = request;
        return inputs.isEmpty() ? Math.min(frames.due(), frames.inputDue()) : now;
    }

    /**
     * Each input is drawn before the next is taken, since it acts on what the one before has left. Those that arrive
     * meanwhile wait for the next round, so that a moving finger keeps no command waiting.
     */
    private void takeInput() {
        for (int left = inputs.size(); left > 0 && !frames.waitsForSource(); ) {
            Queued next = inputs.element();
            if (inputLost.getAndSet(false) || scheduler.now() - next.time() > STALE_INPUT_MILLIS) {
                inputs.clear();
                left = 0;
                frames.input().cancelPresses();
            } else if (next.time() >= frames.inputDue()) {
                frames.input().tick(next.glass(), next.time());
            } else {
                inputs.remove();
                left--;
                frames.input().handle(next.event(), next.glass(), next.time());
            }
            render(Cause.INPUT);
        }
        long now = scheduler.now();
        if (now >= frames.inputDue() && inputs.isEmpty() && !frames.waitsForSource()) {
            frames.input().tick(glass(), now);
            render(Cause.INPUT);
        }
    }

    /** A panel that was switched off for want of a picture counts as offline until the next one is on it. */
    private GlassState glass() {
        GlassState glass = worker.glass();
        return problem == null && glass.frame() > darkFrame ? glass : glass.offline();
    }

    private void render(Cause cause) {
        DisplayWorker current = worker;
        long now = scheduler.now();
        var around = new FrameLoop.Surroundings(current, active.current() == current, fitted, now < pictureWantedUntil);
        boolean inTime;
        deadline.begin(RENDER_LIMIT_MILLIS);
        try {
            if (frames.render(cause, around, now)) {
                wake();
            }
        } finally {
            inTime = deadline.end();
        }
        if (!inTime) {
            frames.input().cancelPresses();
        }
        problem = null;
    }

    /** A dark panel is better than a picture that no longer follows its values. */
    private void goDark(String why) {
        problem = "it is dark, because its picture cannot be drawn: " + why;
        darkFrame = output.show(worker, worker.display(), null, DeviceStatus.Power.OFF, 1);
    }
}
