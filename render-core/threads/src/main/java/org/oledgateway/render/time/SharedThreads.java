package org.oledgateway.render.time;

import java.util.Comparator;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs any number of short jobs, one after the other. A spare thread stands by, and goes on with the rest once a job
 * has stalled, so there are only as many threads as there are jobs that stall together.
 */
final class SharedThreads {
    /** How long a job may hold up the others, for each job that is running. A slow board thus gets no flood of threads. */
    private static final long PATIENCE_MILLIS = 10;

    private static final long MOST_PATIENCE_MILLIS = 200;

    private final LongSupplier clock;
    private final TreeSet<Slot> queue =
            new TreeSet<>(Comparator.<Slot>comparingLong(slot -> slot.due).thenComparingLong(slot -> slot.turn));
    private long turns;
    private int tasks;
    private int threads;
    private int running;
    /** The job that was started last, while it runs. */
    private @Nullable Slot latest;

    private long latestStart;

    private final class Slot implements Scheduler.Task {
        final Scheduler.Job job;
        long due = Scheduler.NEVER;
        long turn;
        boolean taken;
        boolean woken;

        Slot(Scheduler.Job job) {
            this.job = job;
        }

        @Override
        public void wake() {
            synchronized (SharedThreads.this) {
                woken = true;
                long now = clock.getAsLong();
                if (!taken && due > now) {
                    enqueue(this, now);
                    keepSpare();
                    SharedThreads.this.notifyAll();
                }
            }
        }
    }

    SharedThreads(LongSupplier clock) {
        this.clock = clock;
    }

    /** The job must not throw. */
    synchronized Scheduler.Task task(Scheduler.Job job) {
        tasks++;
        return new Slot(job);
    }

    private void enqueue(Slot slot, long due) {
        queue.remove(slot);
        slot.due = due;
        slot.turn = ++turns;
        if (due != Scheduler.NEVER) {
            queue.add(slot);
        }
    }

    private void keepSpare() {
        if (threads == running && !queue.isEmpty()) {
            ThreadScheduler.startThread("contributors", this::work);
            threads++;
        }
    }

    private void work() {
        for (Slot slot = take(); slot != null; slot = take()) {
            finish(slot, slot.job.run());
        }
    }

    /** Null if this thread is to end. */
    private synchronized @Nullable Slot take() {
        long idleUntil = clock.getAsLong() + ThreadScheduler.IDLE_THREAD_MILLIS;
        while (true) {
            long now = clock.getAsLong();
            long startAt = nextStart();
            if (now >= startAt) {
                return start(now);
            }
            boolean needless = queue.isEmpty() || threads - running > 2;
            if (tasks == 0 || (needless && now >= idleUntil)) {
                threads--;
                return null;
            }
            try {
                wait((needless ? Math.min(startAt, idleUntil) : startAt) - now);
            } catch (InterruptedException leftByAJob) {
                // The thread ends only when no job needs it.
            }
        }
    }

    private long nextStart() {
        if (queue.isEmpty()) {
            return Scheduler.NEVER;
        }
        long stalledAt = latestStart + Math.min(MOST_PATIENCE_MILLIS, running * PATIENCE_MILLIS);
        return latest == null ? queue.first().due : Math.max(queue.first().due, stalledAt);
    }

    private Slot start(long now) {
        Slot slot = Objects.requireNonNull(queue.pollFirst());
        slot.taken = true;
        slot.woken = false;
        latest = slot;
        latestStart = now;
        running++;
        keepSpare();
        return slot;
    }

    /** A job that is done stays taken, so that nothing starts it again. */
    private synchronized void finish(Slot slot, long due) {
        running--;
        latest = slot.equals(latest) ? null : latest;
        if (due == Scheduler.DONE) {
            tasks--;
        } else {
            slot.taken = false;
            enqueue(slot, slot.woken ? clock.getAsLong() : due);
        }
        // A spare that waits for a later time must learn of this job's.
        if (tasks == 0 || (!queue.isEmpty() && queue.first().equals(slot))) {
            notifyAll();
        }
    }
}
