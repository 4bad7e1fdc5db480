package org.oledgateway.render.values.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number with the unit that its value had.
 *
 * @param unit empty for none, and after a product or quotient
 */
public record Quantity(BigDecimal number, String unit) {
    private static final List<String> PREFIXES =
            List.of("", "n", "µ", "μ", "u", "m", "c", "h", "k", "K", "M", "G", "T", "Ki", "Mi", "Gi", "Ti");

    /** Fewer digits than the arithmetic has, so that {@code 1 / 3 * 3} comes out as 1. */
    private static final MathContext RESULT = new MathContext(30);

    /** Null if the text is missing or is no number. */
    public static @Nullable Quantity of(@Nullable String text) {
        BigDecimal number = Numbers.exactMeasure(text);
        return number == null || text == null ? null : new Quantity(number, Numbers.unit(text));
    }

    /** The number alone. */
    String text() {
        return number.round(RESULT).stripTrailingZeros().toPlainString();
    }

    /** Whether the two cannot be joined so. A quotient takes any two units but the same one with another prefix. */
    boolean clashes(char operator, String otherUnit) {
        if (operator == '*' || unit.isEmpty() || otherUnit.isEmpty() || unit.equals(otherUnit)) {
            return false;
        }
        return operator != '/' || differsByPrefix(otherUnit);
    }

    private boolean differsByPrefix(String otherUnit) {
        for (String prefix : PREFIXES) {
            String base = unit.startsWith(prefix) ? unit.substring(prefix.length()) : "";
            if (!base.isEmpty()
                    && otherUnit.endsWith(base)
                    && PREFIXES.contains(otherUnit.substring(0, otherUnit.length() - base.length()))) {
                return true;
            }
        }
        return false;
    }
}
