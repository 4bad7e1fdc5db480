package org.oledgateway.mqtt;

import com.grack.nanojson.JsonObject;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.oledgateway.support.json.Json;
import org.oledgateway.support.text.Utf8;

/** Reads MQTT messages. Whatever is wrong with one throws an {@link IllegalArgumentException}. */
final class Payload {
    private static final Pattern OBJECT_START = Pattern.compile("\\{\\s*[\"}]");

    private Payload() {}

    /** Returns the text without a byte-order mark, closing NULs, or blanks around it. */
    static String text(byte[] bytes) {
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        return Utf8.decode(Arrays.copyOf(bytes, length))
                .orElseThrow(() -> new IllegalArgumentException("it is not UTF-8 text"))
                .strip();
    }

    /** Empty unless the text begins as a JSON object does, so that other text in braces stays text. */
    static Optional<JsonObject> object(String text) {
        return OBJECT_START.matcher(text).lookingAt()
                ? Optional.ofNullable((JsonObject) Json.parse(text))
                : Optional.empty();
    }

    /** Returns what a JSON string says, and any other text as it is. */
    static String unquoted(String text) {
        try {
            return text.startsWith("\"") ? Json.text(Json.parse(text)) : text;
        } catch (IllegalArgumentException notJson) {
            return text;
        }
    }
}
