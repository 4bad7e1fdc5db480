package org.oledgateway.render.values;

import org.oledgateway.content.Values;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.values.ValueKeys;

/** Refuses keys and texts that no value may have. */
public final class ValueLimits {
    private ValueLimits() {}

    public static void checkKey(String key) {
        if (!ValueKeys.KEY.matcher(key).matches()) {
            throw Settings.wrong("key", key, "up to 128 letters, digits and . _ - / :");
        }
    }

    /** For a key, or the beginning of keys with {@code *} after it. */
    static void checkPattern(String pattern) {
        if (!pattern.equals("*")) {
            checkKey(pattern.endsWith("*") ? pattern.substring(0, pattern.length() - 1) : pattern);
        }
    }

    /** Refuses text that is too long to show. */
    public static void checkLength(String what, String text) {
        if (isTooLong(text)) {
            throw new IllegalArgumentException(
                    what + " is too long: the limit is " + Values.LONGEST_TEXT + " characters");
        }
    }

    static boolean isTooLong(String text) {
        return text.length() > Values.LONGEST_TEXT && text.codePointCount(0, text.length()) > Values.LONGEST_TEXT;
    }
}
