package org.oledgateway.render.screen;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format that is written as a sample, such as {@code 0.0}, {@code 000} or {@code +0,00}. */
record NumberFormat(boolean signed, int digits, boolean comma, int decimals) {
    private static final Pattern FORM = Pattern.compile("(\\+?)(0{1,12})(?:([.,])(0{1,9}))?");

    static Optional<NumberFormat> parse(String sample) {
        Matcher form = FORM.matcher(sample);
        if (!form.matches()) {
            return Optional.empty();
        }
        int decimals = form.group(4) == null ? 0 : form.group(4).length();
        return Optional.of(new NumberFormat(
                !form.group(1).isEmpty(), form.group(2).length(), ",".equals(form.group(3)), decimals));
    }

    /** A value that is no number stays as it is. */
    String apply(String value) {
        double number = Numbers.parse(value);
        if (Double.isNaN(number)) {
            return value;
        }
        BigDecimal exact =
                number == 0 ? BigDecimal.ZERO : new BigDecimal(value.strip().replace(',', '.'));
        BigDecimal rounded = exact.setScale(decimals, RoundingMode.HALF_UP);
        String plain = rounded.abs().toPlainString();
        int whole = plain.length() - (decimals == 0 ? 0 : decimals + 1);
        String sign = rounded.signum() < 0 ? "-" : signed ? "+" : "";
        return sign + "0".repeat(Math.max(0, digits - whole)) + (comma ? plain.replace('.', ',') : plain);
    }

    /** As wide as most readings. */
    String typical() {
        return (signed ? "+" : "")
                + "0".repeat(Math.max(2, digits))
                + (decimals == 0 ? "" : "." + "0".repeat(decimals));
    }
}
