package org.oledgateway.render.screen.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Numbers;

/**
 * A format that is written as a sample, such as {@code 0.0}, {@code 000}, {@code +0,00} or {@code #,##0}.
 *
 * @param separator between thousands; empty for none
 * @param point empty if there are no decimals
 */
public record NumberFormat(boolean signed, int digits, String separator, String point, int decimals)
        implements ValueFormat {
    private static final Pattern FORM =
            Pattern.compile("(\\+?)(?:(0{1,12})|#([,.' ])##[0#])(?:(?!\\3)([.,])(0{1,9}))?");

    /** Null if it is no such sample. */
    public static @Nullable NumberFormat parse(String sample) {
        Matcher form = FORM.matcher(sample);
        if (!form.matches()) {
            return null;
        }
        return new NumberFormat(
                !form.group(1).isEmpty(),
                group(form, 2).length(),
                group(form, 3),
                group(form, 4),
                group(form, 5).length());
    }

    @Override
    public @Nullable String apply(String value, Readings readings) {
        BigDecimal number = Numbers.exact(value);
        if (number == null) {
            return null;
        }
        BigDecimal rounded = number.setScale(decimals, RoundingMode.HALF_UP);
        var text = new StringBuilder(rounded.abs().toPlainString());
        int whole = text.length() - point.length() - decimals;
        text.replace(whole, whole + point.length(), point);
        for (int at = whole - 3; at > 0; at -= 3) {
            text.insert(at, separator);
        }
        text.insert(0, "0".repeat(Math.max(0, digits - whole)));
        return text.insert(0, rounded.signum() < 0 ? "-" : signed ? "+" : "").toString();
    }

    @Override
    public String sample() {
        String whole = separator.isEmpty() ? "0".repeat(Math.max(2, digits)) : "0" + separator + "000";
        return (signed ? "+" : "") + whole + point + "0".repeat(decimals);
    }

    private static String group(Matcher form, int number) {
        return Objects.requireNonNullElse(form.group(number), "");
    }
}
