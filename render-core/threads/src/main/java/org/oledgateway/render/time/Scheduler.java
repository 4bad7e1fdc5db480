package org.oledgateway.render.time;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A monotonic clock in milliseconds, and jobs that run by it. A change of the wall clock disturbs none of them. */
public interface Scheduler {
    /** The due time of a job that only {@link Task#wake} runs again. */
    long NEVER = Long.MAX_VALUE;

    /** What a job returns to end. */
    long DONE = Long.MIN_VALUE;

    /** Work that is done in steps. */
    interface Job {
        /** Does what is due, and returns when to run next. It may be run earlier. */
        long run();
    }

    /** A job's handle. */
    interface Task {
        /** Runs the job soon; for the first time, if it has not run yet. */
        void wake();
    }

    long now();

    /** The system's clock, in milliseconds since 1970. It may be stepped at any time. */
    default long wallMillis() {
        return System.currentTimeMillis();
    }

    /** Gives a job a thread of its own while it needs one, so that it can hold up no other. It first runs when it is woken. */
    Task task(String name, Job job);

    /** As {@link #task}, for one of any number of short jobs. They share a thread, and one that stalls is left its own. */
    default Task sharedTask(String name, Job job) {
        return task(name, job);
    }

    /** Waits until a job has made {@code condition} true, or {@link #signal} has. False if the time ran out. */
    boolean await(BooleanSupplier condition, long timeoutMillis);

    /** Has waiting threads look at their conditions again. */
    void signal();

    /** The time {@code period} after {@code start}; never, if there is no period. */
    static long after(long start, @Nullable Duration period) {
        return period == null ? NEVER : after(start, TimeUnit.MILLISECONDS.convert(period));
    }

    static long after(long start, long millis) {
        return millis > NEVER - start ? NEVER : start + millis;
    }
}
