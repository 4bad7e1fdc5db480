package org.oledgateway.render.time;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The scheduler of the running gateway. Its clock starts at 0. */
public final class ThreadScheduler implements Scheduler {
    private static final Logger LOG = LoggerFactory.getLogger(ThreadScheduler.class);
    private static final long PAUSE_AFTER_CRASH_MILLIS = 5_000;
    static final long IDLE_THREAD_MILLIS = 10_000;

    private final LongSupplier nanoTime;
    private final long origin;
    private final Object progress = new Object();
    private final SharedThreads shared = new SharedThreads(this::now);
    private long signals;

    public ThreadScheduler() {
        this(System::nanoTime);
    }

    /** On a clock that counts nanoseconds. */
    public ThreadScheduler(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        origin = nanoTime.getAsLong();
    }

    @Override
    public long now() {
        return TimeUnit.NANOSECONDS.toMillis(nanoTime.getAsLong() - origin);
    }

    @Override
    public Task task(String name, Job job) {
        return new ThreadTask(name, job);
    }

    @Override
    public Task sharedTask(String name, Job job) {
        return shared.task(() -> step(name, job));
    }

    static void startThread(String name, Runnable work) {
        var thread = new Thread(work, "oled " + name);
        thread.setDaemon(true);
        // An inherited loader could keep an uninstalled bundle alive.
        thread.setContextClassLoader(null);
        thread.start();
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeoutMillis) {
        long deadline = now() + timeoutMillis;
        try {
            // The condition runs outside the monitor, since it may take locks that a signalling thread holds.
            for (long seen = signals(); !condition.getAsBoolean(); seen = awaitSignal(seen, deadline)) {
                if (now() >= deadline) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void signal() {
        synchronized (progress) {
            signals++;
            progress.notifyAll();
        }
    }

    private long signals() {
        synchronized (progress) {
            return signals;
        }
    }

    private long awaitSignal(long seen, long deadline) throws InterruptedException {
        synchronized (progress) {
            for (long left = deadline - now(); signals == seen && left > 0; left = deadline - now()) {
                progress.wait(left);
            }
            return signals;
        }
    }

    private long step(String name, Job job) {
        try {
            return job.run();
        } catch (RuntimeException | Error e) {
            // Nothing ends a thread on which the picture depends, unless the launcher exits for lack of memory.
            if (e instanceof OutOfMemoryError) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
            LOG.error("{} failed and will run again", name, e);
            return now() + PAUSE_AFTER_CRASH_MILLIS;
        } finally {
            signal();
        }
    }

    /** A job and its thread, which exists only while the job has something to do or to wait for. */
    private final class ThreadTask implements Task, Runnable {
        private final String name;
        private final Job job;
        private boolean woken;
        private boolean hasThread;

        ThreadTask(String name, Job job) {
            this.name = name;
            this.job = job;
        }

        @Override
        public synchronized void wake() {
            if (hasThread) {
                woken = true;
                notifyAll();
                return;
            }
            startThread(name, this);
            hasThread = true;
        }

        /** After {@link #DONE}, {@code hasThread} stays set, so that nothing starts the job again. */
        @Override
        public void run() {
            long due = step(name, job);
            while (due != DONE && sleepUntil(due)) {
                due = step(name, job);
            }
        }

        /** Returns false if the thread is to end, because nothing is due and nobody has woken it for a while. */
        private synchronized boolean sleepUntil(long due) {
            long end = due == NEVER ? now() + IDLE_THREAD_MILLIS : due;
            for (long left = end - now(); !woken && left > 0; left = end - now()) {
                try {
                    wait(left);
                } catch (InterruptedException e) {
                    LOG.debug("{} was interrupted; it ends only when its job does", name);
                }
            }
            hasThread = woken || due != NEVER;
            woken = false;
            return hasThread;
        }
    }
}
