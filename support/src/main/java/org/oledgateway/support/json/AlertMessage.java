package org.oledgateway.support.json;

import com.grack.nanojson.JsonObject;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Durations;

/**
 * An alert as MQTT and HTTP take it: its text, or a JSON object of these three.
 *
 * @param duration as it was given, with a unit
 */
public record AlertMessage(
        String text, @Nullable String display, @Nullable String duration) {
    /** Throws an {@link IllegalArgumentException} for JSON that is broken or has no text. */
    public static AlertMessage read(String payload) {
        JsonObject object = Payload.object(payload).orElse(null);
        if (object == null) {
            return new AlertMessage(Payload.unquoted(payload), null, null);
        }
        if (!object.isString("text")) {
            throw new IllegalArgumentException("an alert in JSON needs a string called \"text\"");
        }
        Object duration = object.get("duration");
        return new AlertMessage(
                object.getString("text"),
                Objects.toString(object.get("display"), null),
                duration == null ? null : Payload.withUnit(duration.toString()));
    }

    /** How long it lasts; null for no end. */
    public @Nullable Duration lasts(Duration usual) {
        return duration == null ? usual : Durations.parse("duration", duration).orElse(null);
    }
}
