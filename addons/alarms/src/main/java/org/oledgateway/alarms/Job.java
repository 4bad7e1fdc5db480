package org.oledgateway.alarms;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that runs on a thread of its own when it is due. The thread ends while nothing is. */
final class Job {
    private static final Logger LOG = LoggerFactory.getLogger(Job.class);
    private static final long RETRY_MILLIS = 10_000;

    private final LongSupplier work;
    private final ScheduledThreadPoolExecutor executor;
    private @Nullable Future<?> next;
    private long dueAt = Trigger.NEVER;

    /** {@code work} returns when it is due again. */
    Job(String name, LongSupplier work) {
        this.work = work;
        executor = new ScheduledThreadPoolExecutor(1, task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
        executor.setKeepAliveTime(1, TimeUnit.MINUTES);
        executor.allowCoreThreadTimeOut(true);
        executor.setRemoveOnCancelPolicy(true);
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** In milliseconds, on a clock that is never stepped. */
    static long now() {
        return Math.floorDiv(System.nanoTime(), 1_000_000);
    }

    /** Has it run at this time at the latest. */
    synchronized void runBy(long time) {
        if (time < dueAt && !executor.isShutdown()) {
            if (next != null) {
                next.cancel(false);
            }
            dueAt = time;
            next = executor.schedule(this::run, Math.max(0, time - now()), TimeUnit.MILLISECONDS);
        }
    }

    synchronized void close() {
        executor.shutdown();
    }

    private void run() {
        synchronized (this) {
            dueAt = Trigger.NEVER;
        }
        try {
            runBy(work.getAsLong());
        } catch (RuntimeException e) {
            LOG.error("the alarms have failed, and will go on", e);
            runBy(now() + RETRY_MILLIS);
        }
    }
}
