package org.oledgateway.render.catalog;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.oledgateway.render.time.Scheduler;

/** Has pictures and fonts checked for changes, on one thread that runs only while some file is in use. */
public final class FileChecks implements AutoCloseable {
    private static final long PERIOD_MILLIS = 1_500;

    private final Scheduler scheduler;
    private final Scheduler.Task task;
    private final List<BooleanSupplier> checks = new CopyOnWriteArrayList<>();
    private volatile boolean closed;
    private long dueAt;

    public FileChecks(Scheduler scheduler) {
        this.scheduler = scheduler;
        task = scheduler.task("screen files", this::run);
    }

    /** A check rereads what has changed, and returns whether it still has a file to follow. */
    public void add(BooleanSupplier check) {
        checks.add(check);
    }

    /** Resumes the checks, since one of them has something to follow. */
    public void wake() {
        task.wake();
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }

    private long run() {
        if (closed) {
            return Scheduler.DONE;
        }
        if (scheduler.now() < dueAt) {
            return dueAt;
        }
        boolean anyFiles = false;
        for (BooleanSupplier check : checks) {
            anyFiles |= check.getAsBoolean();
        }
        dueAt = scheduler.now() + PERIOD_MILLIS;
        return anyFiles ? dueAt : Scheduler.NEVER;
    }
}
