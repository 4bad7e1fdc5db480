package org.oledgateway.render.schedule;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;

/** The alerts that are up. The newest is on top, and the time of those under it runs on, but none expires unseen. */
public final class AlertQueue {
    private static final int MOST = 100;
    private static final long LEAST_MILLIS = 2_000;
    private static final long NOTICE_MILLIS = 3_000;
    /** An alert that no panel could show for so long after its time is old news. All can be shown within this. */
    private static final long LATEST_MILLIS = 300_000;

    /**
     * The alerts of one display at one moment.
     *
     * @param topMillis how long the top one has been on top, which turns its pages
     * @param owesTime whether the top one has yet to be on the glass for its least time
     * @param due when another may be on top by itself
     */
    public record Stack(@Nullable Alert top, int waiting, long topMillis, boolean owesTime, long due) {
        public static final Stack EMPTY = new Stack(null, 0, 0, false, Scheduler.NEVER);
    }

    private final Deque<Alert> alerts = new ArrayDeque<>();

    /** Raising an alert again renews it, and it keeps its page. */
    public synchronized Alert raise(
            Object giver, DisplaySelector selector, String text, @Nullable Duration duration, long now) {
        Alert alert = putOnTop(new Alert(selector, text, false), now);
        alert.givers.add(giver);
        alert.until = Scheduler.after(now, duration);
        alert.leastMillis = Math.min(LEAST_MILLIS, alert.until - now);
        return alert;
    }

    /** Tells the person at a display what has become of their press. */
    public synchronized void notice(String display, String text, long now) {
        alerts.removeIf(old -> old.isNotice() && old.selector.equals(DisplaySelector.of(display)));
        var notice = new Alert(DisplaySelector.of(display), text, true);
        notice.until = now + NOTICE_MILLIS;
        notice.leastMillis = NOTICE_MILLIS;
        alerts.addFirst(notice);
    }

    public synchronized Stack stackOn(Destination destination, long now) {
        if (alerts.isEmpty()) {
            return Stack.EMPTY;
        }
        removeExpired(now);
        Alert top = null;
        boolean topOwes = false;
        int count = 0;
        long due = Scheduler.NEVER;
        for (Alert alert : alerts) {
            if (!alert.selector.selects(destination)) {
                continue;
            }
            if (now < alert.until) {
                alert.showings.computeIfAbsent(alert.place(destination), place -> new Alert.Showing());
                due = Math.min(due, alert.until);
            }
            boolean owes = alert.owedMillis(alert.showings.get(alert.place(destination))) > 0;
            count += owes || now < alert.until ? 1 : 0;
            // One whose time has run out under others comes up as soon as the newest has been seen.
            if (now < alert.until ? top == null : owes && !topOwes) {
                top = alert;
                topOwes = owes;
            }
        }
        if (top == null) {
            return Stack.EMPTY;
        }
        Alert.Showing showing = Objects.requireNonNull(top.showings.get(top.place(destination)));
        return new Stack(
                top,
                count - 1,
                showing.topMillis,
                topOwes,
                topOwes ? Math.min(due, now + top.owedMillis(showing)) : due);
    }

    /** Adds to the time that an alert has been on top of a display, and to the time that it has been on its glass. */
    public synchronized void count(Alert alert, Destination destination, long topMillis, long seenMillis) {
        Alert.Showing showing = alert.showings.get(alert.place(destination));
        if (showing != null) {
            showing.topMillis += topMillis;
            showing.seenMillis += seenMillis;
        }
    }

    /** A notice stays until all its pages have been up, since nobody can ask for it again. */
    public synchronized void needsReading(Alert alert, long readMillis) {
        if (alert.isNotice()) {
            alert.leastMillis = Math.max(alert.leastMillis, readMillis);
        }
    }

    /** Returns whether any was still up. */
    public synchronized boolean end(Predicate<Alert> which) {
        return alerts.removeIf(which);
    }

    /** Ends those that {@code which} accepts, unless somebody else has raised them too. Returns whether any has ended. */
    public synchronized boolean withdraw(Object giver, Predicate<Alert> which) {
        return alerts.removeIf(alert -> which.test(alert) && alert.givers.remove(giver) && alert.givers.isEmpty());
    }

    private Alert putOnTop(Alert raised, long now) {
        removeExpired(now);
        Alert alert = raised;
        Alert oldestLate = null;
        for (Alert other : alerts) {
            boolean same =
                    other.text().equals(raised.text()) && other.selector.equals(raised.selector) && !other.isNotice();
            alert = same ? other : alert;
            oldestLate = other.until <= now ? other : oldestLate;
        }
        if (!alerts.remove(alert) && alerts.size() >= MOST && !alerts.remove(oldestLate)) {
            throw new IllegalArgumentException(
                    "too many alerts: the limit is " + MOST + " at a time; oled:clear ends them");
        }
        alerts.addFirst(alert);
        return alert;
    }

    private void removeExpired(long now) {
        alerts.removeIf(alert -> alert.until <= now
                && (now - alert.until >= LATEST_MILLIS
                        || alert.showings.values().stream().allMatch(showing -> alert.owedMillis(showing) == 0)));
    }
}
