package org.oledgateway.render.values.expression;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The sign between the sides of a condition, or before an entry among the words for states. */
public enum Comparison {
    // The longer signs come first, so that <= is not read as <.
    AT_MOST("<="),
    AT_LEAST(">="),
    NOT_EQUAL("!="),
    BELOW("<"),
    ABOVE(">"),
    EQUAL("=");

    public final String sign;

    Comparison(String sign) {
        this.sign = sign;
    }

    /** Null if no sign is next. */
    public static @Nullable Comparison take(Cursor in) {
        if (in.skipBlanks().take("==")) {
            return EQUAL;
        }
        for (Comparison comparison : values()) {
            if (in.take(comparison.sign)) {
                return comparison;
            }
        }
        return null;
    }

    public boolean isEquality() {
        return this == EQUAL || this == NOT_EQUAL;
    }

    /** Compares two numbers, or two times of day. Anything else is unknown. */
    public Truth order(@Nullable String left, @Nullable String right) {
        if (left == null || right == null) {
            return Truth.UNKNOWN;
        }
        BigDecimal first = Numbers.exactMeasure(left);
        BigDecimal second = Numbers.exactMeasure(right);
        if (first != null && second != null) {
            return of(first.compareTo(second));
        }
        int firstTime = Numbers.secondOfDay(left);
        int secondTime = Numbers.secondOfDay(right);
        return firstTime < 0 || secondTime < 0 ? Truth.UNKNOWN : of(Integer.compare(firstTime, secondTime));
    }

    /** For = and !=: whether the value is this text, in any letter case, or the number that the text is. */
    public Truth match(@Nullable String value, String text) {
        if (value != null && value.strip().equalsIgnoreCase(text)) {
            return of(0);
        }
        BigDecimal wanted = Numbers.exact(text);
        if (Truth.known(value) == null) {
            // A sender that says "unknown" is not "online". But it may well be off, or at any number.
            boolean differs =
                    this == NOT_EQUAL && value != null && wanted == null && Truth.ofState(text) != Truth.FALSE;
            return differs ? Truth.TRUE : Truth.UNKNOWN;
        }
        BigDecimal number =
                wanted == null || value == null || Numbers.looksLikeName(value) ? null : Numbers.exactMeasure(value);
        return of(number == null ? 1 : number.compareTo(wanted));
    }

    private Truth of(int order) {
        return Truth.of(
                switch (this) {
                    case AT_MOST -> order <= 0;
                    case AT_LEAST -> order >= 0;
                    case NOT_EQUAL -> order != 0;
                    case BELOW -> order < 0;
                    case ABOVE -> order > 0;
                    case EQUAL -> order == 0;
                });
    }
}
