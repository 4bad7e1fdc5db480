package org.oledgateway.render.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.support.json.Json;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.support.values.ValueKeys;

/** The rules for payloads, whichever way they came: what one of them sets, and what it withdraws. */
final class Payload {
    private static final String LIFETIME_FIELD = "_lifetime";

    /** As much as MQTT and HTTP let through. Longer text is not parsed, and so is refused as too long. */
    private static final int LONGEST_JSON = 64 * 1024;
    /** No key is longer, even with two chars to each character. */
    private static final int LONGEST_KEY = 256;

    /** collectd's {@code write_mqtt}: the time, then one or more readings, with colons between. */
    private static final Pattern COLLECTD =
            Pattern.compile("\\d{10}\\.\\d{3}(:(-?\\d[\\d.e+-]*+|-?nan|-?inf|U)){1,64}");

    /** What a payload holds at one key, which decides what goes of the earlier values under that key. */
    enum Shape {
        NOTHING,
        TEXT,
        OBJECT,
        ARRAY
    }

    /**
     * One place in a payload.
     *
     * @param text what the key is to hold; empty for nothing
     * @param isEmptyList whether it is an array or object that holds nothing, which is news too
     */
    record Field(String key, Shape shape, String text, Nesting nesting, boolean isEmptyList) {
        boolean hasReport() {
            return !text.isEmpty() || (isEmptyList && !key.isEmpty());
        }

        /** Whether it withdraws a report that lies under it. Saying nothing contradicts no other origin. */
        boolean withdraws(String under, Report report, Origin origin) {
            return switch (shape) {
                case NOTHING -> report.origin().way() == origin.way();
                case TEXT -> report.nesting().isIn(key);
                case OBJECT -> report.nesting().isInArray(key);
                case ARRAY -> report.nesting().isIn(key) || Items.isIndex(under, key.length() + 1);
            };
        }
        /** How the keys under it begin. */
        String stem() {
            return key.isEmpty() ? "" : key + ".";
        }
    }

    private final List<Field> fields = new ArrayList<>();
    private @Nullable Duration lifetime;
    private boolean hasOwnLifetime;

    private Payload(@Nullable Duration lifetime) {
        this.lifetime = lifetime;
    }

    /** Throws if the payload as a whole is refused. */
    static Payload read(String key, String raw, @Nullable Duration lifetime, boolean fieldsOnly) {
        var payload = new Payload(lifetime);
        String text = withoutClosingNuls(raw);
        Object content = content(text, fieldsOnly);
        if (content instanceof Map<?, ?> object) {
            payload.takeLifetime(object.remove(LIFETIME_FIELD));
            payload.add(key, content, fieldsOnly ? "" : text, Nesting.NONE);
        } else if (!key.isEmpty()) {
            // A single reading of collectd's is also the key's own value.
            Object single = content instanceof List<?> readings && readings.size() == 1 ? readings.get(0) : null;
            payload.add(
                    key, content, single != null && isCollectd(text.strip()) ? single.toString() : text, Nesting.NONE);
        } else if (Json.text(content).isEmpty()) {
            return unreadable(key);
        } else {
            throw new IllegalArgumentException("expected a JSON object, or a topic or path that ends in /values/KEY");
        }
        return payload;
    }

    /** Withdraws what earlier payloads for this key gave, and sets nothing. */
    static Payload unreadable(String key) {
        var payload = new Payload(null);
        payload.fields.add(new Field(key, Shape.NOTHING, "", Nesting.NONE, false));
        return payload;
    }

    /** Outer ones first. */
    List<Field> fields() {
        return fields;
    }

    @Nullable
    Duration lifetime() {
        return lifetime;
    }

    boolean hasOwnLifetime() {
        return hasOwnLifetime;
    }

    /** What the text stands for, in the terms of {@link Json#parse}. */
    private static @Nullable Object content(String text, boolean fieldsOnly) {
        String bare = text.strip();
        if (bare.equals("null")) {
            return null;
        }
        if (bare.length() > LONGEST_JSON) {
            return text;
        }
        boolean object = beginsAsObject(bare);
        if (object || (bare.startsWith("[") && bare.endsWith("]")) || (bare.startsWith("\"") && bare.endsWith("\""))) {
            try {
                return Json.parse(bare);
            } catch (IllegalArgumentException e) {
                if (object && fieldsOnly) {
                    throw e;
                }
                return text;
            }
        }
        return isCollectd(bare) ? collectdReadings(bare) : text;
    }

    private static boolean isCollectd(String text) {
        return text.indexOf(':') > 0 && COLLECTD.matcher(text).matches();
    }

    /** Other text in braces stays text. */
    private static boolean beginsAsObject(String text) {
        String rest = text.startsWith("{") ? text.substring(1).stripLeading() : "";
        return rest.startsWith("\"") || rest.startsWith("}");
    }

    private static List<String> collectdReadings(String text) {
        List<String> readings = new ArrayList<>();
        for (String reading : text.substring(text.indexOf(':') + 1).split(":", -1)) {
            readings.add(Character.isLetter(reading.charAt(reading.length() - 1)) ? "" : reading);
        }
        return readings;
    }

    private static String withoutClosingNuls(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\0') {
            end--;
        }
        // A C program that sends its terminator may have a line end before it.
        return end == text.length() ? text : text.substring(0, end).stripTrailing();
    }

    private void takeLifetime(@Nullable Object json) {
        if (json != null) {
            hasOwnLifetime = true;
            lifetime = Durations.parse(LIFETIME_FIELD, json + (json instanceof Number ? "s" : ""))
                    .orElse(null);
        }
    }

    /** {@code source} is the text that an object's or array's own key keeps, if it is short enough. */
    private void add(String key, @Nullable Object content, String source, Nesting nesting) {
        String kept = source.length() <= Values.LONGEST_TEXT ? source : "";
        if (fields.size() > Values.MOST) {
            throw new IllegalArgumentException("its JSON has more than " + Values.MOST + " fields");
        }
        if (key.length() > LONGEST_KEY) {
            // It will be refused, and each field under it would repeat the long name.
            fields.add(new Field(key, Shape.TEXT, content == null ? "" : "?", nesting, false));
        } else if (content instanceof Map<?, ?> object) {
            var outer = new Field(key, Shape.OBJECT, kept, nesting, object.isEmpty());
            fields.add(outer);
            Nesting inner = nesting.inObject(key);
            object.forEach((name, value) -> add(outer.stem() + ValueKeys.from(name.toString()), value, "", inner));
        } else if (content instanceof List<?> array) {
            fields.add(new Field(key, Shape.ARRAY, kept, nesting, array.isEmpty()));
            Nesting inner = nesting.inArray(key);
            for (int i = 0; i < array.size(); i++) {
                add(key + "." + i, array.get(i), "", inner);
            }
        } else {
            String text = Json.text(content);
            fields.add(new Field(key, text.isEmpty() ? Shape.NOTHING : Shape.TEXT, text, nesting, false));
        }
    }
}
