package org.oledgateway.support.json;

import com.grack.nanojson.JsonObject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.oledgateway.support.text.Utf8;

/** Reads the messages of MQTT and HTTP. Whatever is wrong with one throws an {@link IllegalArgumentException}. */
public final class Payload {
    private static final Pattern OBJECT_START = Pattern.compile("\\{\\s*[\"}]");

    private Payload() {}

    /** Returns the text without a byte-order mark, closing NULs, or blanks around it. */
    public static String text(byte[] bytes) {
        refuseProtobuf(bytes);
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        return Utf8.decode(Arrays.copyOf(bytes, length))
                .orElseThrow(() -> new IllegalArgumentException("it is not UTF-8 text"))
                .strip();
    }

    /** Throws for a Sparkplug or Kura message, some of which would pass for UTF-8. */
    public static void refuseProtobuf(byte[] bytes) {
        String format = Protobuf.formatOf(bytes);
        if (format != null) {
            throw new IllegalArgumentException("it is " + format + ", which is not read; send text or JSON");
        }
    }

    /** A duration as senders write it, where a bare number is seconds. */
    public static String withUnit(String duration) {
        return duration.matches("-?\\d+(\\.\\d+)?") ? duration + "s" : duration;
    }

    /** A screen's keys, with a unit for each duration that is a bare number. */
    public static Map<String, String> withUnits(Map<String, String> screen) {
        Map<String, String> keys = new LinkedHashMap<>(screen);
        keys.replaceAll((key, value) -> key.equals("duration") || key.equals("lifetime") ? withUnit(value) : value);
        return keys;
    }

    /** Empty unless the text begins as a JSON object does, so that other text in braces stays text. */
    public static Optional<JsonObject> object(String text) {
        return OBJECT_START.matcher(text).lookingAt()
                ? Optional.ofNullable((JsonObject) Json.parse(text))
                : Optional.empty();
    }

    /** Returns what a JSON string says, and any other text as it is. */
    public static String unquoted(String text) {
        try {
            return text.startsWith("\"") ? Json.text(Json.parse(text)) : text;
        } catch (IllegalArgumentException notJson) {
            return text;
        }
    }
}
