package org.oledgateway.support.time;

import java.util.Arrays;

/**
 * Tells a call that is past its deadline because the board is slow from one that hangs, by looking at its thread's stack
 * again and again. It counts looks and not time, so a process that gets no processor loses none of its patience.
 */
public final class LateCall {
    /** How long to wait between two looks. */
    public static final long LOOK_MILLIS = 50;

    /** A call hangs once it has stood still for this long, so the looks begin this long before its deadline. */
    public static final long STILL_MILLIS = 500;

    private static final long SLOWEST_MILLIS = 10_000;
    private static final long SLOWEST_FIRST_MILLIS = 60_000;

    private final Thread thread;
    private boolean first;
    private StackTraceElement[] seen = {};
    private long watchedMillis = -LOOK_MILLIS;
    private long movedAt;

    /** A {@code first} call, or one that loads classes, may go on for a minute, and any other for ten seconds. */
    public LateCall(Thread thread, boolean first) {
        this.thread = thread;
        this.first = first;
    }

    /** Whether it deserves another {@link #LOOK_MILLIS}. */
    public boolean isGettingOn() {
        watchedMillis += LOOK_MILLIS;
        if (!thread.equals(Thread.currentThread()) && moves()) {
            movedAt = watchedMillis;
        }
        return watchedMillis - movedAt < STILL_MILLIS
                && watchedMillis < (first ? SLOWEST_FIRST_MILLIS : SLOWEST_MILLIS);
    }

    private boolean moves() {
        StackTraceElement[] before = seen;
        seen = thread.getStackTrace();
        boolean loading = isLoading();
        first |= loading;
        // A thread that waits for another to initialise a class looks like one that runs.
        boolean runs = seen.length > 0 && !seen[0].isNativeMethod() && thread.getState() == Thread.State.RUNNABLE;
        return loading || runs || !Arrays.equals(before, seen);
    }

    private boolean isLoading() {
        for (StackTraceElement frame : seen) {
            if (frame.getMethodName().equals("<clinit>")
                    || frame.getMethodName().equals("loadClass")
                    || frame.getClassName().equals("java.lang.invoke.MethodHandleNatives")) {
                return true;
            }
        }
        return false;
    }
}
