package org.oledgateway.kura.channels;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.kura.type.TypedValue;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.values.ValueKeys;

/** Spells Kura's names and typed values as the keys and texts of live values. */
public final class ValueTexts {
    /** Any decimal of six digits survives in a float, and any of fifteen in a double. */
    private static final MathContext FLOAT_DIGITS = new MathContext(6);

    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    /** A 32-bit register has no more digits than this. */
    private static final MathContext REGISTER_DIGITS = new MathContext(10);

    private ValueTexts() {}

    /** The key of the live value for a field. */
    public static String key(String prefix, String field) {
        return ValueKeys.from(prefix.isEmpty() || prefix.endsWith(".") ? prefix + field : prefix + "." + field);
    }

    /** What a word for on or off means; null for other text. */
    public static @Nullable Boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> null;
        };
    }

    /** Empty for nothing, or for a number that is not finite. */
    public static String text(@Nullable TypedValue<?> field) {
        Object value = field == null ? null : field.getValue();
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new BigDecimal(withoutNoise(number).toString()).toPlainString()
                    : "";
        }
        return Objects.toString(value, "");
    }

    /** Kura scales in binary, where 217 times 0.1 is the neighbour of 21.7. This returns the decimal that was meant. */
    private static Number withoutNoise(Number number) {
        var written = new BigDecimal(number.toString());
        // With so few decimals, the last one is part of the reading.
        if (written.scale() < 3) {
            return number;
        }
        if (number instanceof Float single) {
            float rounded = written.round(FLOAT_DIGITS).floatValue();
            return Math.abs(rounded - single) <= Math.ulp(single) ? rounded : single;
        }
        double value = number.doubleValue();
        // An offset leaves the error of a larger number in a small one: 401 * 0.1 - 40 is 0.10000000000000142.
        double shifted = written.round(REGISTER_DIGITS).doubleValue();
        if (Math.abs(shifted - value) <= Math.min(1e-13, 1e-11 * Math.abs(value))) {
            return shifted;
        }
        double rounded = written.round(DOUBLE_DIGITS).doubleValue();
        return Math.abs(rounded - value) <= Math.ulp(value) ? rounded : value;
    }
}
