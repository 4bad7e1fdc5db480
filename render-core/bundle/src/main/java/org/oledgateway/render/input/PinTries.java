package org.oledgateway.render.input;

import java.util.Map;
import java.util.TreeMap;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.time.Scheduler;

/** Counts the wrong codes for each locked screen, on all displays together. From the third on, the wait doubles. */
final class PinTries {
    private static final int FREE_TRIES = 2;
    private static final long FIRST_WAIT_MILLIS = 30_000;
    private static final long LONGEST_WAIT_MILLIS = 3_600_000;

    private record Tries(int wrong, long waitUntil) {}

    private final Scheduler scheduler;
    private final Map<String, Tries> byScreen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    PinTries(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** How long it is until the next try; 0 if there may be one now. */
    synchronized long waitMillis(String screen) {
        Tries tries = byScreen.get(screen);
        return tries == null ? 0 : Math.max(0, tries.waitUntil() - scheduler.now());
    }

    /** During a wait, not even the right code opens. */
    synchronized boolean opens(String screen, Pin pin, String code) {
        if (waitMillis(screen) > 0) {
            return false;
        }
        Tries before = byScreen.remove(screen);
        if (!pin.is(code)) {
            int wrong = before == null ? 1 : before.wrong() + 1;
            long wait = wrong <= FREE_TRIES ? 0 : FIRST_WAIT_MILLIS << Math.min(wrong - FREE_TRIES - 1, 10);
            byScreen.put(screen, new Tries(wrong, scheduler.now() + Math.min(wait, LONGEST_WAIT_MILLIS)));
        }
        return pin.is(code);
    }
}
