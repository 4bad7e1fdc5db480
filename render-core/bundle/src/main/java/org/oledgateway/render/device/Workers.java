package org.oledgateway.render.device;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.oledgateway.render.guard.Watchdog;
import org.oledgateway.render.time.Scheduler;

/** The workers of all devices. They share the gateway's lines, so one that leaves makes room for the others. */
public final class Workers {
    /** How long a new device waits for one of another name to release its lines. */
    private static final long HANDOVER_MILLIS = 500;
    /** A leaving worker may have a call to finish before it closes, and each of the two has a deadline. */
    private static final long RELEASE_MILLIS = DeviceWorker.CONNECT_MILLIS + DeviceWorker.CALL_MILLIS;

    final Scheduler scheduler;
    final Watchdog watchdog;
    private final List<DeviceWorker<?>> workers = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public Workers(Scheduler scheduler, Watchdog watchdog) {
        this.scheduler = scheduler;
        this.watchdog = watchdog;
    }

    /** The listener hears of every device that comes, goes, or changes its settings or its state. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Has every worker look at the care settings again. */
    public void wakeAll() {
        workers.forEach(DeviceWorker::wake);
    }

    public boolean allTried() {
        return workers.stream().allMatch(worker -> worker.tried() || worker.retired());
    }

    /** Waits until all retired workers have switched off and released the bus, or hang. */
    public void awaitReleases() {
        awaitReleases(workers.stream().filter(DeviceWorker::retired).toList());
    }

    void awaitReleases(List<? extends DeviceWorker<?>> leaving) {
        scheduler.await(() -> leaving.stream().allMatch(worker -> worker.released() || worker.hung()), RELEASE_MILLIS);
    }

    void start(DeviceWorker<?> worker) {
        workers.add(worker);
        worker.wake();
    }

    /** When a new worker may first connect: a leaving one may still hold the same lines. */
    long earliestStart(DeviceWorker<?> newcomer) {
        long wait = 0;
        for (DeviceWorker<?> other : workers) {
            if (other.retired() && !other.hung()) {
                boolean replaced =
                        other.getClass() == newcomer.getClass() && other.name().equalsIgnoreCase(newcomer.name());
                wait = Math.max(wait, replaced ? RELEASE_MILLIS : HANDOVER_MILLIS);
            }
        }
        return newcomer.createdAt() + wait;
    }

    /**
     * Refuses wiring that a leaving worker has yet to switch off, and wiring on which a thread hangs already, so that
     * reconfiguring it piles up no more of them.
     */
    void checkFree(DeviceWorker<?> worker) throws IOException {
        if (worker.online()) {
            return;
        }
        for (DeviceWorker<?> other : workers) {
            if (other != worker
                    && (other.hung() || other.retired())
                    && other.wiring().equals(worker.wiring())) {
                throw new IOException("an earlier call to " + worker.wiring() + " still hangs");
            }
        }
    }

    void released(DeviceWorker<?> worker) {
        workers.remove(worker);
        retryAll();
        changed();
    }

    void retryAll() {
        workers.forEach(DeviceWorker::retryNow);
    }

    void changed() {
        listeners.forEach(Runnable::run);
        scheduler.signal();
    }
}
