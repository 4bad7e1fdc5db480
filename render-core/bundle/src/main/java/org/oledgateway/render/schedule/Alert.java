package org.oledgateway.render.schedule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An alert that is up, and how long each display has had it. Its queue's lock guards it. */
public final class Alert {
    /** The time that one display has had it on top, and how much of that it was really on the glass. */
    static final class Showing {
        long topMillis;
        long seenMillis;
    }

    final DisplaySelector selector;
    /** Those who have raised it. It ends once all have withdrawn it. */
    final Set<Object> givers = new HashSet<>();

    final Map<String, Showing> showings = new HashMap<>();
    long until;
    /** How long it must have been on the glass before it may expire. */
    long leastMillis;

    private final String text;
    private final boolean notice;

    Alert(DisplaySelector selector, String text, boolean notice) {
        this.selector = selector;
        this.text = text;
        this.notice = notice;
    }

    public String text() {
        return text;
    }

    public DisplaySelector selector() {
        return selector;
    }

    /** Whether it is the panel's own answer to a press, whose dismissal is no news to anybody. */
    public boolean isNotice() {
        return notice;
    }

    /** One for the active display is the same wherever it is shown. */
    String place(Destination destination) {
        return selector.isAll() ? destination.name() : "";
    }

    long owedMillis(@Nullable Showing showing) {
        return showing == null ? 0 : Math.max(0, leastMillis - showing.seenMillis);
    }
}
