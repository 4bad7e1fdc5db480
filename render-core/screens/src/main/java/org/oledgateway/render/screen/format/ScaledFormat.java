package org.oledgateway.render.screen.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Numbers;

/**
 * {@code si} and {@code bytes}: three significant digits, and the unit with the prefix that suits them.
 *
 * @param step from one unit to the next
 * @param units from the smallest, each after a blank
 * @param plain the index of the unit that has no prefix
 */
public record ScaledFormat(BigDecimal step, List<String> units, int plain) implements ValueFormat {
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_UP);

    private record Scaled(String number, String unit) {}

    public static ScaledFormat si(String unit) {
        List<String> units = new ArrayList<>();
        for (String prefix : List.of("p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E")) {
            units.add((" " + prefix + unit).stripTrailing());
        }
        return new ScaledFormat(BigDecimal.valueOf(1000), List.copyOf(units), 4);
    }

    public static ScaledFormat bytes() {
        return new ScaledFormat(
                BigDecimal.valueOf(1024), List.of(" B", " KiB", " MiB", " GiB", " TiB", " PiB", " EiB"), 0);
    }

    @Override
    public @Nullable String apply(String value, Readings readings) {
        Scaled scaled = scale(value);
        return scaled == null ? null : scaled.number() + scaled.unit();
    }

    @Override
    public String sample() {
        return "0.00";
    }

    /** The unit is an item of its own, so that it stays small beside a big number. */
    @Override
    public void show(@Nullable String value, Kind kind, Readings readings, List<Item> items) {
        Scaled scaled = value == null ? new Scaled(Words.DASH, "") : scale(value);
        if (scaled == null) {
            ValueFormat.super.show(value, kind, readings, items);
            return;
        }
        items.add(new Words(scaled.number(), sample(), kind));
        items.add(Words.oneOf(scaled.unit(), units, Kind.FIXED));
    }

    /** With no prefix. */
    public String unit() {
        return units.get(plain).strip();
    }

    private @Nullable Scaled scale(String value) {
        BigDecimal number = Numbers.exact(value);
        if (number == null) {
            return null;
        }
        BigDecimal whole = number.setScale(0, RoundingMode.DOWN);
        if (whole.compareTo(number) == 0 && whole.abs().compareTo(step) < 0) {
            return new Scaled(whole.toPlainString(), units.get(plain));
        }
        int unit = plain;
        while (unit > 0 && number.abs().compareTo(BigDecimal.ONE) < 0) {
            number = number.multiply(step);
            unit--;
        }
        // Rounded first, so that 999.6 is 1.00 k.
        while (unit < units.size() - 1
                && number.abs().setScale(0, RoundingMode.HALF_UP).compareTo(step) >= 0) {
            number = number.divide(step, MathContext.DECIMAL128);
            unit++;
        }
        // From 1000 to 1023 of a binary unit, a fourth digit is written, and so must be true.
        BigDecimal rounded = number.precision() - number.scale() > 3 ? number : number.round(THREE_DIGITS);
        int wholeDigits = Math.max(1, rounded.precision() - rounded.scale());
        int decimals = Math.max(0, 3 - wholeDigits);
        return new Scaled(rounded.setScale(decimals, RoundingMode.HALF_UP).toPlainString(), units.get(unit));
    }
}
