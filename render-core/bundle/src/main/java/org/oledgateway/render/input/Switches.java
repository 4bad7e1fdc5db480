package org.oledgateway.render.input;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Numbers;

/** Turns a switch's value over in its own spelling, since whoever owns the value expects that. */
final class Switches {
    private static final Map<String, String> OPPOSITES =
            Map.of("true", "false", "false", "true", "on", "off", "off", "on", "yes", "no", "no", "yes");

    private Switches() {}

    /** A missing value becomes {@code true}. Null for a word that has no opposite, such as {@code unavailable}. */
    static @Nullable String opposite(@Nullable String value) {
        if (value == null) {
            return "true";
        }
        String word = value.strip();
        String opposite = OPPOSITES.get(word.toLowerCase(Locale.ROOT));
        if (opposite == null) {
            double number = Numbers.parse(word);
            return Double.isNaN(number) ? null : number == 0 ? "1" : "0";
        }
        if (Character.isUpperCase(word.charAt(1))) {
            return opposite.toUpperCase(Locale.ROOT);
        }
        return Character.isUpperCase(word.charAt(0))
                ? Character.toUpperCase(opposite.charAt(0)) + opposite.substring(1)
                : opposite;
    }
}
