package org.oledgateway.render.schedule;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;

/** The alerts that are up. The newest is on top, and the time of those under it runs on. */
public final class AlertQueue {
    private static final int MOST = 100;

    /** An alert, with the times at which it was raised and will end. */
    public record Alert(DisplaySelector selector, String text, long since, long until) {
        /** Raising an alert again only renews it. */
        public boolean isSame(@Nullable Alert other) {
            return other != null && text.equals(other.text) && selector.equals(other.selector);
        }
    }

    private final Deque<Alert> alerts = new ArrayDeque<>();

    public synchronized void raise(DisplaySelector selector, String text, @Nullable Duration duration, long now) {
        var raised = new Alert(selector, text, now, Scheduler.after(now, duration));
        alerts.removeIf(alert -> alert.until() <= now || alert.isSame(raised));
        if (alerts.size() >= MOST) {
            throw new IllegalArgumentException(
                    "too many alerts: the limit is " + MOST + " at a time; oled:clear ends them");
        }
        alerts.addFirst(raised);
    }

    /** Those that are up on a display, the top one first. */
    public synchronized List<Alert> upOn(Destination destination, long now) {
        if (alerts.isEmpty()) {
            return List.of();
        }
        alerts.removeIf(alert -> alert.until() <= now);
        return alerts.stream()
                .filter(alert -> alert.selector().selects(destination))
                .toList();
    }

    /** Returns whether any was still up. */
    public synchronized boolean end(Predicate<Alert> which) {
        return alerts.removeIf(which);
    }
}
