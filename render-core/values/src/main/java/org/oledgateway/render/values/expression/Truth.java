package org.oledgateway.render.values.expression;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of a test. A test of a missing value is neither true nor false, and stays so under {@code not}. */
public enum Truth {
    // In this order, "and" is the lesser of two and "or" the greater.
    FALSE,
    UNKNOWN,
    TRUE;

    private static final List<String> MISSING = List.of("unavailable", "unknown", "undef", "null", "nan", "-nan");
    private static final List<String> EMPTY = List.of("", "[]", "{}");
    private static final List<String> ON = List.of("true", "on", "yes", "online", "connected");
    private static final List<String> LINK_DOWN = List.of("offline", "lost", "disconnected");
    private static final List<String> OFF = List.of("false", "off", "no", "none", "offline", "lost", "disconnected");

    static Truth of(boolean holds) {
        return holds ? TRUE : FALSE;
    }

    /** Null for the words by which a sender says that it has no reading. */
    public static @Nullable String known(@Nullable String value) {
        return value == null || isMissing(value) ? null : value;
    }

    /** Of a value that stands alone as a condition: all is true but zero, the words for off, and what is empty. */
    static Truth ofValue(@Nullable String value) {
        if (value == null || isMissing(value)) {
            return UNKNOWN;
        }
        return of(!isAmong(value, OFF) && !EMPTY.contains(value.strip()) && Numbers.measure(value) != 0);
    }

    /** Of a value that has two states. Anything else, such as {@code closed} or {@code 2}, is unknown. */
    public static Truth ofState(String value) {
        double number = Numbers.parse(value);
        if (number == 1 || isAmong(value, ON)) {
            return TRUE;
        }
        return number == 0 || isAmong(value, OFF) ? FALSE : UNKNOWN;
    }

    /** Whether it is a word by which a sender, or its last will, says that it is gone. */
    public static boolean isLinkDown(String value) {
        return isAmong(value, LINK_DOWN);
    }

    /** Whether two texts say the same: one number, one state, or one word in any letter case. */
    public static boolean same(String one, String other) {
        return Comparison.EQUAL.match(one, other.strip()) == TRUE
                || (ofState(one) != UNKNOWN && ofState(one) == ofState(other));
    }

    /** Empty if it is unknown. */
    public Optional<Boolean> known() {
        return this == UNKNOWN ? Optional.empty() : Optional.of(this == TRUE);
    }

    Truth and(Truth other) {
        return compareTo(other) < 0 ? this : other;
    }

    Truth or(Truth other) {
        return compareTo(other) > 0 ? this : other;
    }

    Truth not() {
        return this == UNKNOWN ? UNKNOWN : of(this == FALSE);
    }

    /** A sender that always adds its unit says "nan °C". */
    private static boolean isMissing(String value) {
        return isAmong(value, MISSING) || value.startsWith("nan ") || value.startsWith("NaN ");
    }

    private static boolean isAmong(String value, List<String> words) {
        String word = value.strip();
        if (word.isEmpty() || Character.isDigit(word.charAt(0))) {
            return false; // a number, as most values are
        }
        for (String candidate : words) {
            if (candidate.equalsIgnoreCase(word)) {
                return true;
            }
        }
        return false;
    }
}
