package org.oledgateway.render.screen.control;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.format.Languages;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionMistakes;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.render.values.expression.Truth;
import org.oledgateway.support.settings.Texts;

/**
 * {@code {number KEY 5..30 [step 0.5]}} steps a number through a range. It always sends a decimal point.
 *
 * @param language decides whether it shows a decimal comma; null for the gateway's
 */
record NumberControl(
        String target,
        BigDecimal lowest,
        BigDecimal highest,
        BigDecimal step,
        @Nullable Locale language) implements Control {
    /** A number on a panel is stepped by hand, so more digits can only be a mistake. */
    private static final int MOST_DIGITS = 12;

    private record Amount(NumberControl range, BigDecimal value) implements Editor {
        @Override
        public Editor after(Step step) {
            return new Amount(range, range.next(value, step));
        }

        @Override
        public void confirm(Actions actions) {
            actions.change(range.format(value));
        }

        @Override
        public Dialog dialog(PlacedControl control) {
            return new Dialog.Edit(control, range.shown(value));
        }
    }

    static Control parse(Cursor in, @Nullable Locale language) {
        String key = ExpressionParser.key(in);
        Cursor.Mark start = in.mark();
        String[] ends = in.word().split("\\.\\.", 2);
        BigDecimal lowest = number(ends[0], in);
        BigDecimal highest = ends.length == 2 ? number(ends[1], in) : null;
        if (lowest == null || highest == null || lowest.compareTo(highest) >= 0) {
            throw in.mistake(start, "a number needs a rising range, as in {number target 5..30 step 0.5}");
        }
        start = in.mark();
        BigDecimal step = in.takeToken("step") ? number(in.word(), in) : BigDecimal.ONE;
        if (step == null || step.signum() <= 0 || step.compareTo(highest.subtract(lowest)) > 0) {
            throw in.mistake(start, "the step must be above 0 and fit into the range, as in 0..1 step 0.1");
        }
        return new NumberControl(key, lowest, highest, step, language);
    }

    @Override
    public Control bind(Readings readings) {
        return language == null ? new NumberControl(target, lowest, highest, step, readings.locale()) : this;
    }

    @Override
    public boolean setsValue() {
        return true;
    }

    @Override
    public Look look(@Nullable String value) {
        BigDecimal number = Numbers.exact(value);
        return Look.ofValue(
                Look.Shape.VALUE, number == null ? value : shown(number), List.of(shown(lowest), shown(highest)));
    }

    /** The steps start from the present value, or as near to zero as the range allows if that is no number. */
    @Override
    public void press(@Nullable String value, Actions actions) {
        BigDecimal start = Objects.requireNonNullElse(Numbers.exactMeasure(value), within(BigDecimal.ZERO));
        Look look = look(Numbers.exactMeasure(value) == null ? Truth.known(value) : start.toPlainString());
        actions.edit(new Untouched(look, new Amount(this, new BigDecimal(format(start)))));
    }

    /** A number that lies between two steps goes to the nearer one in the move's direction. */
    private BigDecimal next(BigDecimal value, Step move) {
        BigDecimal span = highest.subtract(lowest);
        long stride = move.stride();
        while (stride > 1
                && step.multiply(BigDecimal.valueOf(stride * move.leastStrides()))
                                .compareTo(span)
                        > 0) {
            stride /= 10;
        }
        BigDecimal unit = step.multiply(BigDecimal.valueOf(stride));
        boolean up = move.direction() > 0;
        BigDecimal units = value.subtract(lowest)
                .divide(unit, 0, up ? RoundingMode.FLOOR : RoundingMode.CEILING)
                .add(BigDecimal.valueOf(move.direction()));
        BigDecimal next = within(lowest.add(units.multiply(unit)));
        if (move.wraps() && next.compareTo(value) == 0) {
            return up ? lowest : within(highest);
        }
        return next;
    }

    /** Between the lowest number and the last step that the range holds. */
    private BigDecimal within(BigDecimal number) {
        BigDecimal top = highest.subtract(highest.subtract(lowest).remainder(step));
        return number.min(top).max(lowest);
    }

    private String shown(BigDecimal number) {
        return language != null && Languages.hasDecimalComma(language)
                ? format(number).replace('.', ',')
                : format(number);
    }

    /** With the decimals that the steps need. */
    private String format(BigDecimal number) {
        int decimals = Math.max(step.scale(), lowest.stripTrailingZeros().scale());
        return number.setScale(Math.max(0, decimals), RoundingMode.HALF_UP).toPlainString();
    }

    private static @Nullable BigDecimal number(String text, Cursor in) {
        ExpressionMistakes.checkNumber(text, in);
        BigDecimal number = Numbers.exact(text);
        if (number != null && (number.scale() > MOST_DIGITS || number.precision() - number.scale() > MOST_DIGITS)) {
            throw in.mistake(Texts.quote(text) + " has more than " + MOST_DIGITS + " digits on one side of the point");
        }
        return number;
    }
}
