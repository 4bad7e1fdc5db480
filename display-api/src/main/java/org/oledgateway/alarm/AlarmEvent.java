package org.oledgateway.alarm;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An alarm has changed its state.
 *
 * @param time null while the system's clock has not been set
 */
public record AlarmEvent(
        String name, String text, State state, @Nullable Instant time) {
    /** What has happened to it. */
    public enum State {
        RAISED,
        ACKNOWLEDGED,
        ENDED;

        /** As the event's field has it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The event as Event Admin, MQTT, HTTP and Kura Wires carry it. Its {@code type} is {@code alarm}. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("type", "alarm");
        fields.put("name", name);
        fields.put("text", text);
        fields.put("state", state.word());
        if (time != null) {
            fields.put("time", time.toString());
        }
        return fields;
    }
}
