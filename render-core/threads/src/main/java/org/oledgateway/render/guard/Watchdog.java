package org.oledgateway.render.guard;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.time.LateCall;

/**
 * Notices calls that outlast their deadline, unless they are {@linkplain LateCall only slow}. It cannot end them: their
 * owners decide what follows.
 */
public final class Watchdog {
    /** So many calls into a driver or a service run its code for the first time: connecting, a frame, and an update. */
    static final int FIRST_CALLS = 3;

    private final Scheduler scheduler;
    private final Scheduler.Task task;
    private final List<Deadline> deadlines = new CopyOnWriteArrayList<>();
    private volatile long nextCheck = Scheduler.NEVER;
    private volatile boolean closed;

    public Watchdog(Scheduler scheduler) {
        this.scheduler = scheduler;
        task = scheduler.task("watchdog", this::check);
    }

    /** A deadline for one thread's calls. {@code onOverdue} runs on the watchdog's thread, and must not wait. */
    public Deadline deadline(Runnable onOverdue) {
        var deadline = new Deadline(onOverdue);
        deadlines.add(deadline);
        return deadline;
    }

    public void close() {
        closed = true;
        task.wake();
    }

    private long check() {
        // A call that begins during the round wakes the watchdog again.
        nextCheck = Scheduler.NEVER;
        long next = Scheduler.NEVER;
        for (Deadline deadline : deadlines) {
            next = Math.min(next, deadline.check());
        }
        nextCheck = next;
        return closed ? Scheduler.DONE : next;
    }

    /** Times one call after another. */
    public final class Deadline {
        private final Runnable onOverdue;
        private long dueAt;
        private @Nullable Thread caller;
        private @Nullable LateCall late;
        private long calls;
        private volatile boolean overdue;

        private Deadline(Runnable onOverdue) {
            this.onOverdue = onOverdue;
        }

        public synchronized void begin(long limitMillis) {
            dueAt = scheduler.now() + limitMillis - LateCall.STILL_MILLIS;
            caller = Thread.currentThread();
            late = null;
            calls++;
            overdue = false;
            if (dueAt < nextCheck) {
                task.wake();
            }
        }

        /** Returns whether the call was in time. If it was not, {@code onOverdue} has finished. */
        public synchronized boolean end() {
            boolean inTime = !overdue;
            caller = null;
            late = null;
            overdue = false;
            return inTime;
        }

        /** Whether a call is past its deadline, and has still not returned. */
        public boolean isOverdue() {
            return overdue;
        }

        public void close() {
            deadlines.remove(this);
        }

        private synchronized long check() {
            // Waiting out the deadline of a finished call spares the next calls from waking the watchdog.
            long lookAt = caller == null ? dueAt + LateCall.STILL_MILLIS : dueAt;
            if (scheduler.now() < lookAt) {
                return lookAt;
            }
            if (caller != null && !overdue) {
                late = late == null ? new LateCall(caller, calls <= FIRST_CALLS) : late;
                if (late.isGettingOn()) {
                    dueAt = scheduler.now() + LateCall.LOOK_MILLIS;
                    return dueAt;
                }
                overdue = true;
                onOverdue.run();
            }
            return Scheduler.NEVER;
        }
    }
}
