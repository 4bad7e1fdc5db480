package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Texts;

/**
 * Keeps one piece of hardware connected, on a thread of its own. Other wiring gets another keeper.
 *
 * @param <S> the device's settings
 */
public abstract sealed class Keeper<S> permits DisplayKeeper, TouchKeeper {
    /** How long anyone waits for a keeper to let go; only a stuck bus takes longer. */
    static final long RELEASE_MILLIS = 3_000;

    private static final long FIRST_RETRY_MILLIS = 100;
    /** With the slowest module's start, this stays under the three seconds in which a picture must return. */
    private static final long SLOWEST_RETRY_MILLIS = 2_000;

    final Scheduler scheduler;
    final Health health;

    private final String name;
    private final Scheduler.Task task;
    private volatile S settings;
    private volatile boolean retired;
    private volatile boolean released;
    private final AtomicBoolean hurry = new AtomicBoolean();
    private List<Keeper<?>> predecessors = List.of();
    private Runnable onChange = () -> {};
    private long retryAt;
    private long backOff = FIRST_RETRY_MILLIS;
    private Duration busTimeCounted = Duration.ZERO;

    Keeper(String kind, String name, S settings, Scheduler scheduler) {
        this.name = name;
        this.settings = settings;
        this.scheduler = scheduler;
        health = new Health(kind + " " + name);
        task = scheduler.task(kind + " " + name, this::run);
    }

    /** Whether {@code other} describes the same hardware, so that this keeper can carry on with it. */
    abstract boolean suits(S other);

    /** The bus and wiring in a few words. */
    public abstract String wiring();

    /** Connects if need be and does what is due. Returns when more is. */
    abstract long serve() throws IOException;

    /** Closes the connection, if there is one. */
    abstract void disconnect();

    /** Frees what outlives a connection. */
    void end() {}

    public final String name() {
        return name;
    }

    public final S settings() {
        return settings;
    }

    /** Whether its first try is over. */
    public final boolean tried() {
        return health.tried();
    }

    public final boolean online() {
        return problem() == null;
    }

    /** Whether it has been tried and does not work. */
    public final boolean failed() {
        return tried() && !online();
    }

    /** Why it is not online. */
    public final @Nullable String problem() {
        return health.problem();
    }

    public final Instant since() {
        return health.since();
    }

    public final DeviceStatus.Counters counters() {
        return health.counters();
    }

    /** Starts once the {@code predecessors}, which may hold the same lines, have let go. */
    final void start(List<Keeper<?>> predecessors, Runnable onChange) {
        this.predecessors = predecessors;
        this.onChange = onChange;
        retryAt = predecessors.isEmpty() ? 0 : scheduler.now() + RELEASE_MILLIS;
        wake();
    }

    void configure(S changed) {
        settings = changed;
    }

    /** Cuts a back-off short. */
    final void retryNow() {
        hurry.set(true);
        wake();
    }

    final void retire() {
        retired = true;
        wake();
    }

    final boolean retired() {
        return retired;
    }

    final boolean released() {
        return released;
    }

    final void wake() {
        task.wake();
    }

    /** Takes the open connection's total so far. */
    final void countBusTime(Duration total) {
        health.countBusTime(total.minus(busTimeCounted));
        busTimeCounted = total;
    }

    private long run() {
        if (retired) {
            close();
            end();
            released = true;
            predecessors = List.of();
            onChange.run();
            return Scheduler.DONE;
        }
        boolean hurried = hurry.getAndSet(false) && predecessors.stream().allMatch(Keeper::released);
        if (scheduler.now() < retryAt && !hurried) {
            return retryAt;
        }
        predecessors = List.of();
        try {
            long due = serve();
            retryAt = 0;
            backOff = FIRST_RETRY_MILLIS;
            if (health.problem() != null && health.up(wiring())) {
                onChange.run();
            }
            return due;
        } catch (IOException | RuntimeException | LinkageError e) {
            // Callers learn of it first, since closing on a dead bus can be slow.
            if (health.down(e instanceof IOException ? Texts.reason(e) : Texts.oneLine(e.toString()))) {
                onChange.run();
                scheduler.signal();
            }
            close();
            retryAt = scheduler.now() + backOff;
            backOff = Math.min(2 * backOff, SLOWEST_RETRY_MILLIS);
            return retryAt;
        }
    }

    private void close() {
        disconnect();
        busTimeCounted = Duration.ZERO;
    }
}
