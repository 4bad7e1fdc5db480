package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.render.guard.Failures;
import org.oledgateway.render.guard.Watchdog;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one piece of hardware connected, on a thread of its own. Other wiring gets another worker.
 *
 * @param <S> the device's configuration
 */
public abstract sealed class DeviceWorker<S> permits DisplayWorker, InputWorker, OutputWorker {
    private static final Logger LOG = LoggerFactory.getLogger(DeviceWorker.class);

    /** With the probe's period, a bus that hangs is noticed within five seconds. */
    static final long CALL_MILLIS = 2_500;
    /** Connecting includes a reset. */
    static final long CONNECT_MILLIS = 4_000;

    private static final long FIRST_RETRY_MILLIS = 100;
    /** With the slowest module's start, this stays under the three seconds in which a picture must return. */
    private static final long SLOWEST_RETRY_MILLIS = 2_000;

    /** A call into the driver. */
    interface Call {
        void make() throws IOException;
    }

    final Scheduler scheduler;
    final Health health;
    private final Workers workers;
    private final String name;
    private final long createdAt;
    private final Scheduler.Task task;
    private final Watchdog.Deadline deadline;
    private final AtomicBoolean hurry = new AtomicBoolean();
    private volatile S config;
    private volatile boolean retired;
    private volatile boolean released;
    private long retryAt;
    private long backOff = FIRST_RETRY_MILLIS;
    private Duration busTimeCounted = Duration.ZERO;

    DeviceWorker(String kind, String name, S config, Workers workers) {
        this.name = name;
        this.config = config;
        this.workers = workers;
        scheduler = workers.scheduler;
        createdAt = scheduler.now();
        health = new Health(kind + " " + name, scheduler);
        deadline = workers.watchdog.deadline(this::onOverdue);
        task = scheduler.task(kind + " " + name, this::run);
    }

    /** Whether {@code other} describes the same hardware, so that this worker can carry on with it. */
    abstract boolean suits(S other);

    /** The bus and wiring in a few words. */
    public abstract String wiring();

    /** Connects if need be and does what is due. Returns when more is. */
    abstract long serve() throws IOException;

    /** Closes the connection, if there is one. */
    abstract void disconnect() throws IOException;

    /** Drops what rests on the device's working. It may run while the worker's own thread hangs. */
    void onOutage() {}

    /** Frees what outlives a connection. */
    void end() {}

    /** What the operator should know of the wiring. */
    public List<String> notes() {
        return List.of();
    }

    public final String name() {
        return name;
    }

    public final S config() {
        return config;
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

    /** Takes this configuration if it describes the same hardware, and returns whether it does. */
    final boolean carriesOnWith(S other) {
        if (other != config && suits(other)) {
            configure(other);
        }
        return other == config;
    }

    void configure(S changed) {
        config = changed;
    }

    /** Cuts a back-off short. */
    final void retryNow() {
        hurry.set(true);
        wake();
    }

    /** Has it switch the device off, release the bus and end. */
    void retire() {
        retired = true;
        wake();
    }

    final boolean retired() {
        return retired;
    }

    final boolean released() {
        return released;
    }

    /** Whether it is in a call that is past its deadline. */
    final boolean hung() {
        return deadline.isOverdue();
    }

    final long createdAt() {
        return createdAt;
    }

    final void wake() {
        task.wake();
    }

    /** Makes a call, during which the device goes offline if it takes too long. Returns whether it was in time. */
    final boolean timed(long limitMillis, Call call) throws IOException {
        boolean inTime;
        deadline.begin(limitMillis);
        try {
            call.make();
        } finally {
            inTime = deadline.end();
        }
        return inTime;
    }

    /** Makes a call that fails if it is late, since what it carried is stale by then. */
    final void transfer(long limitMillis, Call call) throws IOException {
        if (!timed(limitMillis, call)) {
            throw new IOException("a call to " + wiring() + " took more than " + limitMillis + " ms");
        }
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
            deadline.close();
            released = true;
            workers.released(this);
            return Scheduler.DONE;
        }
        if (!hurry.getAndSet(false) && scheduler.now() < retryAt) {
            return retryAt;
        }
        retryAt = tried() ? 0 : workers.earliestStart(this);
        if (scheduler.now() < retryAt) {
            return retryAt;
        }
        try {
            workers.checkFree(this);
            long due = serve();
            backOff = FIRST_RETRY_MILLIS;
            if (!online() && health.up(wiring())) {
                workers.changed();
            }
            return due;
        } catch (Throwable e) { // whatever it is, it is this device's alone
            // Callers learn of it first, since closing on a dead bus can be slow.
            goOffline(e instanceof IOException ? Texts.reason(e) : "its driver failed: " + Failures.absorb(e));
            close();
            retryAt = scheduler.now() + backOff;
            backOff = Math.min(2 * backOff, SLOWEST_RETRY_MILLIS);
            return retryAt;
        }
    }

    private void onOverdue() {
        goOffline("a call to " + wiring() + " hangs: it has not returned, and the bus may be stuck");
        workers.retryAll();
    }

    private void goOffline(String why) {
        onOutage();
        if (health.down(why)) {
            workers.changed();
        }
    }

    private void close() {
        try {
            onOutage();
            disconnect();
        } catch (Throwable e) {
            String failure = Failures.absorb(e);
            LOG.debug("{} did not close: {}", name, failure);
        }
        busTimeCounted = Duration.ZERO;
    }
}
