package org.oledgateway.render.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.PageTimer;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.time.Scheduler;

/**
 * Follows the alarms' screens of one display. One that comes while a text, a picture, an alert or a requested screen
 * stands takes turns with that, so that neither hides the other for good.
 */
public final class AlarmTurns {
    private static final Duration LONGEST_TURN = Duration.ofSeconds(10);
    private static final long STANDING_TURN_MILLIS = 5_000;

    /** The rows and items of each alarm's screen that is there, by its name. */
    private Map<String, Map<Integer, Integer>> entries = Map.of();

    private final Set<String> sharing = new HashSet<>();
    private List<ScreenSpec> waiting = List.of();
    private @Nullable ScreenSpec screen;
    private PageTimer timer = new PageTimer(null, 0);
    private long standingUntil;

    /** Null while it is the turn of what stands. */
    public @Nullable ScreenSpec screen() {
        return screen;
    }

    public PageTimer timer() {
        return timer;
    }

    /** The alarms' screens that have come since the last call, or have gained a row or an item. */
    public List<ScreenSpec> news(AvailableScreens screens) {
        List<ScreenSpec> news = new ArrayList<>();
        Map<String, Map<Integer, Integer>> present = new HashMap<>();
        for (ScreenSpec alarm : screens.alarms()) {
            Map<Integer, Integer> now = alarm.entries(screens.readings(alarm));
            Map<Integer, Integer> before = entries.get(alarm.name());
            present.put(alarm.name(), now);
            if (before == null
                    || now.entrySet().stream()
                            .anyMatch(entry -> entry.getValue() > before.getOrDefault(entry.getKey(), 0))) {
                news.add(alarm);
            }
        }
        entries = present;
        sharing.retainAll(present.keySet());
        return news;
    }

    /** Has these screens take turns with what stands. They have the first turn, unless {@code waitFirst}. */
    public void share(List<ScreenSpec> news, boolean waitFirst, long now) {
        if (!news.isEmpty() && sharing.isEmpty()) {
            standingUntil = waitFirst ? now + STANDING_TURN_MILLIS : now;
        }
        news.forEach(alarm -> sharing.add(alarm.name()));
    }

    /** Nothing stands any more, or somebody has asked for a screen. */
    public void stopSharing() {
        sharing.clear();
    }

    /**
     * Brings the turn up to date.
     *
     * @param candidates the screens of the highest priority
     * @param held whether somebody is at the panel, so that the alarm's page and turn may not end by time
     */
    public void advance(List<ScreenSpec> candidates, boolean held, long now) {
        waiting = sharing.isEmpty()
                ? List.of()
                : candidates.stream()
                        .filter(each -> sharing.contains(each.name()))
                        .toList();
        ScreenSpec current = screen;
        if (current == null) {
            begin(now >= standingUntil ? 0 : waiting.size(), now);
        } else if (!waiting.contains(current)) {
            begin(0, now);
        } else if (!held && now >= timer.turnDue()) {
            begin(waiting.indexOf(current) + 1, now);
        } else if (!held && now >= timer.pageDue()) {
            timer.flip(1, now);
        }
    }

    /** When {@link #advance} will change something by itself, unless it is held. */
    public long due() {
        if (screen != null) {
            return Math.min(timer.turnDue(), timer.pageDue());
        }
        return waiting.isEmpty() ? Scheduler.NEVER : standingUntil;
    }

    private void begin(int index, long now) {
        if (index < waiting.size()) {
            ScreenSpec next = waiting.get(index);
            screen = next;
            timer = new PageTimer(next.duration().compareTo(LONGEST_TURN) < 0 ? next.duration() : LONGEST_TURN, now);
        } else if (screen != null) {
            screen = null;
            standingUntil = now + STANDING_TURN_MILLIS;
        }
    }
}
