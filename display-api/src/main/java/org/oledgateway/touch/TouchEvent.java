package org.oledgateway.touch;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step of a finger, or a gesture, in the pixels of the display's picture. A swipe is placed where it began.
 *
 * @param finger tells apart fingers that are down together
 * @param button the name of the button that a tap pressed, if any
 * @param item for a button in a list, the text by which the row names its item
 */
public record TouchEvent(
        String display,
        Type type,
        int x,
        int y,
        int finger,
        @Nullable String button,
        Instant time,
        @Nullable String item) {
    /** One that happens now, outside a list. */
    public TouchEvent(String display, Type type, int x, int y, int finger, @Nullable String button) {
        this(display, type, x, y, finger, button, Instant.now(), null);
    }
    /** What happened. */
    public enum Type {
        DOWN,
        MOVE,
        UP,
        CANCEL,
        TAP,
        HOLD,
        SWIPE_LEFT,
        SWIPE_RIGHT,
        SWIPE_UP,
        SWIPE_DOWN;

        /** As users see it: {@code swipe-left}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The event as Event Admin, MQTT and Kura Wires carry it. {@code button} is there only if one was pressed. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("display", display);
        fields.put("type", type.word());
        fields.put("x", x);
        fields.put("y", y);
        fields.put("finger", finger);
        if (button != null) {
            fields.put("button", button);
        }
        fields.put("time", time.toString());
        if (item != null) {
            fields.put("item", item);
        }
        return fields;
    }
}
