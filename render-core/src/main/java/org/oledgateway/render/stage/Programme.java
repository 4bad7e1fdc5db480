package org.oledgateway.render.stage;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.time.Scheduler;

/** What commands have put on the displays, the alerts over it, and when each display last had attention. */
final class Programme {
    private static final int MOST_ALERTS = 100;

    /**
     * A command's effect.
     *
     * @param body null for the screens
     * @param screen the screen to go to
     */
    record Item(@Nullable Body body, @Nullable String screen, long number) {}

    record Alert(Aim aim, String text, long since, long until) {}

    private static final Item SCREENS = new Item(null, null, 0);

    private final Map<Aim, Item> items = new HashMap<>();
    private final Map<Aim, Long> attention = new HashMap<>();
    private final Deque<Alert> alerts = new ArrayDeque<>();
    private long commands;

    void put(Aim aim, @Nullable Body body, @Nullable String screen, long now) {
        if (aim.equals(Aim.ALL)) {
            items.clear();
        }
        items.put(aim, new Item(body, screen, ++commands));
        attend(aim, now);
    }

    /** Every display has now gone to the screen that it was sent to, so one that comes later must not. */
    void forgetInvitations() {
        items.replaceAll((aim, item) -> item.screen() == null ? item : new Item(null, null, item.number()));
    }

    /** Of all that is meant for the display, the latest. */
    Item itemFor(Target target) {
        Item latest = SCREENS;
        for (Map.Entry<Aim, Item> entry : items.entrySet()) {
            if (entry.getKey().hits(target) && entry.getValue().number() > latest.number()) {
                latest = entry.getValue();
            }
        }
        return latest;
    }

    void raise(Aim aim, String text, @Nullable Duration duration, long now) {
        alerts.removeIf(alert ->
                alert.until() <= now || (alert.aim().equals(aim) && alert.text().equals(text)));
        if (alerts.size() >= MOST_ALERTS) {
            throw new IllegalArgumentException(
                    "too many alerts: the limit is " + MOST_ALERTS + " at a time; oled:clear ends them");
        }
        alerts.addFirst(new Alert(aim, text, now, Scheduler.after(now, duration)));
        attend(aim, now);
    }

    /** The newest that is still up. */
    @Nullable
    Alert alertFor(Target target, long now) {
        for (Alert alert : alerts) {
            if (now < alert.until() && alert.aim().hits(target)) {
                return alert;
            }
        }
        return null;
    }

    void dismiss(Predicate<Alert> which) {
        alerts.removeIf(which);
    }

    /** Restarts the time until dimming and sleep. */
    void attend(Aim aim, long now) {
        attention.put(aim, now);
    }

    long lastAttention(Target target) {
        long last = 0;
        for (Map.Entry<Aim, Long> entry : attention.entrySet()) {
            if (entry.getKey().hits(target)) {
                last = Math.max(last, entry.getValue());
            }
        }
        return last;
    }
}
