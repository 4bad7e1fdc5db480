package org.oledgateway.input;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.touch.TouchEvent;

/** Something that a person did at a panel, by touch, by a key or by a command. */
public sealed interface ControlEvent {
    String display();

    /** {@code tap}, {@code change} or {@code dismiss}. */
    String type();

    /** The event as Event Admin, MQTT, HTTP and Kura Wires carry it, with {@code display}, {@code type} and {@code time}. */
    Map<String, Object> fields();

    /** A button was pressed. Touch listeners get this event too. */
    record Tap(TouchEvent touch) implements ControlEvent {
        @Override
        public String display() {
            return touch.display();
        }

        @Override
        public String type() {
            return "tap";
        }

        @Override
        public Map<String, Object> fields() {
            return touch.fields();
        }
    }

    /**
     * A switch was turned over or an edit was confirmed. If the value has an owner, this is only a request.
     *
     * @param item in a list, the text by which the row names its item
     */
    record Change(
            String display,
            String key,
            String value,
            Instant time,
            @Nullable String item) implements ControlEvent {
        /** One that happens now, outside a list. */
        public Change(String display, String key, String value) {
            this(display, key, value, Instant.now(), null);
        }

        @Override
        public String type() {
            return "change";
        }

        @Override
        public Map<String, Object> fields() {
            Map<String, Object> fields = commonFields(this);
            fields.put("key", key);
            fields.put("value", value);
            fields.put("time", time.toString());
            if (item != null) {
                fields.put("item", item);
            }
            return fields;
        }
    }

    /**
     * An alert was ended by hand. One that expires or is cleared makes no event.
     *
     * @param alert its text
     */
    record Dismissal(String display, String alert, Instant time) implements ControlEvent {
        /** One that happens now. */
        public Dismissal(String display, String alert) {
            this(display, alert, Instant.now());
        }

        @Override
        public String type() {
            return "dismiss";
        }

        @Override
        public Map<String, Object> fields() {
            Map<String, Object> fields = commonFields(this);
            fields.put("alert", alert);
            fields.put("time", time.toString());
            return fields;
        }
    }

    private static Map<String, Object> commonFields(ControlEvent event) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("display", event.display());
        fields.put("type", event.type());
        return fields;
    }
}
