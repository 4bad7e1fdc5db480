package org.oledgateway.render.guard;

import org.oledgateway.support.settings.Texts;

/** What is said and done when code that must not stop the gateway throws. */
public final class Failures {
    private Failures() {}

    /**
     * Describes a failure that is not passed on. A lack of memory is nobody's own fault, so the thread's handler hears
     * of it too: the launcher exits then.
     */
    public static String absorb(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
        }
        return "it threw " + failure.getClass().getName() + ": " + Texts.reason(failure);
    }
}
