package org.oledgateway.mqtt;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.ValueKeys;

/** Reads what a message carries. Whatever is wrong with it throws an {@link IllegalArgumentException}. */
final class Payload {
    /** The parser is recursive, and the stacks are small. */
    static final int DEEPEST = 16;

    private static final Pattern OBJECT_START = Pattern.compile("\\{\\s*[\"}]");

    private Payload() {}

    /** Without a byte-order mark or blanks around it. */
    static String text(byte[] bytes) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return (text.startsWith("\uFEFF") ? text.substring(1) : text).strip();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("it is not UTF-8 text", e);
        }
    }

    /** Empty unless the text begins as a JSON object does, so that other text in braces stays text. */
    static Optional<JsonObject> object(String text) {
        if (!OBJECT_START.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        checkDepth(text);
        try {
            return Optional.of(JsonParser.object().from(text));
        } catch (JsonParserException e) {
            throw new IllegalArgumentException(
                    "its JSON is broken at line " + e.getLinePosition() + ", character " + e.getCharPosition(), e);
        }
    }

    /** Gives each leaf's text under its dotted key; a null is empty text. */
    static void flatten(String key, @Nullable Object json, BiConsumer<String, String> leaves) {
        String stem = key.isEmpty() ? "" : key + ".";
        if (json instanceof JsonObject object) {
            object.forEach((field, value) -> flatten(stem + asKey(field), value, leaves));
        } else if (json instanceof List<?> array) {
            for (int i = 0; i < array.size(); i++) {
                flatten(stem + i, array.get(i), leaves);
            }
        } else if (json instanceof Double number && number.toString().contains("E")) {
            leaves.accept(key, BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
        } else {
            leaves.accept(key, Objects.toString(json, ""));
        }
    }

    /** Makes a name that someone else chose fit for a key. */
    static String asKey(String name) {
        return ValueKeys.from(name);
    }

    private static void checkDepth(String json) {
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < json.length(); i++) {
            switch (json.charAt(i)) {
                case '\\' -> i++;
                case '"' -> quoted = !quoted;
                case '{', '[' -> depth += quoted ? 0 : 1;
                case '}', ']' -> depth -= quoted ? 0 : 1;
                default -> {}
            }
            if (depth > DEEPEST) {
                throw new IllegalArgumentException("its JSON is nested more than " + DEEPEST + " deep");
            }
        }
    }
}
