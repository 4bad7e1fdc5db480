package org.oledgateway.render.schedule;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** When each display last had an input, an alert or a command. Dimming and sleep are counted from then. */
public final class Activity {
    /** The time of the last activity on a display that has had none. */
    public static final long NONE = Long.MIN_VALUE;

    private final Map<DisplaySelector, Long> times = new ConcurrentHashMap<>();

    public void record(DisplaySelector selector, long now) {
        times.put(selector, now);
    }

    public long lastOn(Destination destination) {
        long last = NONE;
        for (Map.Entry<DisplaySelector, Long> entry : times.entrySet()) {
            if (entry.getKey().selects(destination)) {
                last = Math.max(last, entry.getValue());
            }
        }
        return last;
    }
}
