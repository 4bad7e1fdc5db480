package org.oledgateway.render.schedule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.render.screen.control.PanelWords;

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

    private final boolean notice;
    private final @Nullable Runnable acknowledge;
    private volatile String text;
    private volatile boolean ended;

    Alert(DisplaySelector selector, String text, boolean notice) {
        this(selector, text, notice, null);
    }

    private Alert(DisplaySelector selector, String text, boolean notice, @Nullable Runnable acknowledge) {
        this.acknowledge = acknowledge;
        this.selector = selector;
        this.text = text;
        this.notice = notice;
    }

    /** One that stands for an alarm on all displays, and is in no queue. */
    static Alert ofAlarm(Runnable acknowledge) {
        return new Alert(DisplaySelector.ALL, "", false, acknowledge);
    }

    void follow(Alarm alarm) {
        text = alarm.text();
        ended = !alarm.active();
    }

    public boolean isAlarm() {
        return acknowledge != null;
    }

    /** Asks its alarm's bundle to take it as seen. */
    public void acknowledge() {
        Objects.requireNonNull(acknowledge).run();
    }

    /** As the glass shows it. The reading in an alarm that has ended must not pass for the present one. */
    public String text(PanelWords words) {
        return ended ? text + " (" + words.get(PanelWords.Word.ENDED) + ")" : text;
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
