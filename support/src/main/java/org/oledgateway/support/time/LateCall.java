package org.oledgateway.support.time;

import java.util.Arrays;

/**
 * Tells a call that is past its deadline because the board is slow from one that hangs, by looking at its thread's stack
 * now and then.
 */
public final class LateCall {
    /** How long to wait between two looks. */
    public static final long LOOK_MILLIS = 500;

    private static final int MOST_LOOKS = 120;

    private final Thread thread;
    private final boolean first;
    private StackTraceElement[] seen = {};
    private int looks;

    /** A {@code first} call may be slow for any reason, and a later one only while it loads classes. */
    public LateCall(Thread thread, boolean first) {
        this.thread = thread;
        this.first = first;
    }

    /** Whether it deserves another {@link #LOOK_MILLIS}. None does after a minute of them. */
    public boolean isGettingOn() {
        if (++looks > MOST_LOOKS || thread.equals(Thread.currentThread())) {
            return false;
        }
        StackTraceElement[] before = seen;
        seen = thread.getStackTrace();
        // A thread that waits for another to initialise a class looks like one that runs.
        boolean runs = seen.length > 0 && !seen[0].isNativeMethod() && thread.getState() == Thread.State.RUNNABLE;
        return isLoading() || (first && (runs || !Arrays.equals(before, seen)));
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
