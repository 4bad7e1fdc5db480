package org.oledgateway.kura.wires;

import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Texts;

/**
 * Runs a node's jobs in order, so that the graph waits for no panel and a panel for no PLC. It has a thread only while
 * there is work.
 */
final class Worker implements AutoCloseable {
    /** A press that reaches the PLC later than this may no longer be what the person wants. */
    static final Duration LONGEST_WAIT_OF_A_PRESS = Duration.ofSeconds(5);

    static final int MOST_WAITING = 100;

    private final ThreadPoolExecutor executor = new ThreadPoolExecutor(
            1, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(MOST_WAITING), Worker::newThread);
    private final @Nullable Duration longestWait;
    private final Consumer<@Nullable String> report;
    private volatile boolean overflowed;

    /**
     * Makes a worker with no thread yet.
     *
     * @param longestWait after which a job that has not begun is dropped; null for never
     * @param report hears what went wrong, or null when a job went well
     */
    Worker(@Nullable Duration longestWait, Consumer<@Nullable String> report) {
        this.longestWait = longestWait;
        this.report = report;
        executor.allowCoreThreadTimeOut(true);
    }

    static Thread newThread(Runnable work) {
        var thread = new Thread(work, "oled-wires");
        thread.setDaemon(true);
        return thread;
    }

    /** {@code what} names the job in a problem, such as "a tap". */
    void submit(String what, Runnable job) {
        submit(what, longestWait, job);
    }

    /** For a job that may wait less long than the others. */
    void submit(String what, @Nullable Duration limit, Runnable job) {
        long submittedAt = System.nanoTime();
        overflowed &= !executor.getQueue().isEmpty();
        try {
            executor.execute(() -> run(what, job, submittedAt, limit));
        } catch (RejectedExecutionException e) {
            if (!executor.isShutdown()) {
                overflowed = true;
                report.accept(what + " was dropped: " + MOST_WAITING + " were waiting already");
            }
        }
    }

    /** Drops what waits. A running job is not interrupted, since it may be in the middle of a driver's write. */
    @Override
    public void close() {
        executor.getQueue().clear();
        executor.shutdown();
    }

    private void run(String what, Runnable job, long submittedAt, @Nullable Duration limit) {
        if (limit != null && System.nanoTime() - submittedAt > limit.toNanos()) {
            report.accept(what + " was dropped: the graph was busy for more than " + limit.toSeconds() + " s");
            return;
        }
        try {
            job.run();
            // The jobs that filled the queue must not wipe out the news that others were dropped.
            if (!overflowed) {
                report.accept(null);
            }
        } catch (RuntimeException e) {
            report.accept(what + " failed: " + Texts.reason(e));
        }
    }
}
