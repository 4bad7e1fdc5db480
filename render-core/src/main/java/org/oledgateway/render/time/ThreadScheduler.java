package org.oledgateway.render.time;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The scheduler of the running gateway. Its clock starts at 0. */
public final class ThreadScheduler implements Scheduler {
    private static final Logger LOG = LoggerFactory.getLogger(ThreadScheduler.class);
    private static final long PAUSE_AFTER_CRASH_MILLIS = 5_000;

    private final long origin = System.nanoTime();
    private final Object progress = new Object();
    private long signals;

    @Override
    public long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - origin);
    }

    @Override
    public Task task(String name, Job job) {
        var wakeUps = new Semaphore(0);
        var started = new AtomicBoolean();
        return () -> {
            if (started.compareAndSet(false, true)) {
                var thread = new Thread(() -> loop(name, job, wakeUps), "oled " + name);
                thread.setDaemon(true);
                // An inherited loader could keep an uninstalled bundle alive.
                thread.setContextClassLoader(null);
                thread.start();
            } else if (wakeUps.availablePermits() == 0) {
                wakeUps.release();
            }
        };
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

    private void loop(String name, Job job, Semaphore wakeUps) {
        for (long due = step(name, job); due != DONE; due = step(name, job)) {
            try {
                if (wakeUps.tryAcquire(due - now(), TimeUnit.MILLISECONDS)) {
                    wakeUps.drainPermits();
                }
            } catch (InterruptedException e) {
                LOG.debug("{} was interrupted; it ends only when its job does", name);
            }
        }
    }

    private long step(String name, Job job) {
        try {
            return job.run();
        } catch (RuntimeException | Error e) {
            // Even a passing lack of memory must not end a thread on which the picture depends.
            LOG.error("{} failed and will run again", name, e);
            return now() + PAUSE_AFTER_CRASH_MILLIS;
        } finally {
            signal();
        }
    }
}
