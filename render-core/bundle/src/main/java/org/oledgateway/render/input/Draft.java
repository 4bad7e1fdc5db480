package org.oledgateway.render.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.screen.control.Control;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.values.expression.Numbers;

/** An open edit or question. Nothing follows from it until it is confirmed. */
public sealed interface Draft {
    PlacedControl control();

    Draft after(Step step);

    Interaction.Dialog dialog();

    /** The question of a button that asks first. */
    record Answer(PlacedControl control, String button, boolean yes) implements Draft {
        @Override
        public Draft after(Step step) {
            return new Answer(control, button, !yes);
        }

        Answer agreed() {
            return new Answer(control, button, true);
        }

        @Override
        public Interaction.Dialog dialog() {
            return new Interaction.Question(control, yes);
        }
    }

    /** A draft of a value. */
    sealed interface Edit extends Draft {
        Control.Setting setting();

        String text();

        @Override
        default Interaction.Dialog dialog() {
            return new Interaction.Edit(control(), text());
        }
    }

    /** One of a choice's words. */
    record Word(PlacedControl control, Control.Choice setting, int index) implements Edit {
        /** It starts at the present value, or at the first word if that is none of them. */
        static Word open(PlacedControl control, Control.Choice choice, @Nullable String value) {
            int index = IntStream.range(0, choice.words().size())
                    .filter(at -> value != null && choice.words().get(at).equalsIgnoreCase(value.strip()))
                    .findFirst()
                    .orElse(0);
            return new Word(control, choice, index);
        }

        @Override
        public Draft after(Step step) {
            int count = setting.words().size();
            int next = index + step.direction();
            return new Word(
                    control,
                    setting,
                    step.wraps() ? Math.floorMod(next, count) : Math.max(0, Math.min(next, count - 1)));
        }

        @Override
        public String text() {
            return setting.words().get(index);
        }
    }

    /** A number within its range. */
    record Amount(PlacedControl control, Control.Stepper setting, BigDecimal value) implements Edit {
        /** It starts at the present value, or as near to zero as the range allows if that is no number. */
        static Amount open(PlacedControl control, Control.Stepper stepper, @Nullable String value) {
            BigDecimal start = Objects.requireNonNullElse(Numbers.exactMeasure(value), BigDecimal.ZERO);
            return new Amount(control, stepper, new BigDecimal(stepper.format(within(stepper, start))));
        }

        /** A number that lies between two steps goes to the nearer one in the step's direction. */
        @Override
        public Draft after(Step step) {
            BigDecimal span = setting.highest().subtract(setting.lowest());
            long stride = step.stride();
            while (stride > 1
                    && setting.step()
                                    .multiply(BigDecimal.valueOf(stride * step.leastStrides()))
                                    .compareTo(span)
                            > 0) {
                stride /= 10;
            }
            BigDecimal unit = setting.step().multiply(BigDecimal.valueOf(stride));
            boolean up = step.direction() > 0;
            BigDecimal units = value.subtract(setting.lowest())
                    .divide(unit, 0, up ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .add(BigDecimal.valueOf(step.direction()));
            BigDecimal next = within(setting, setting.lowest().add(units.multiply(unit)));
            if (step.wraps() && next.compareTo(value) == 0) {
                next = up ? setting.lowest() : within(setting, setting.highest());
            }
            return new Amount(control, setting, next);
        }

        @Override
        public String text() {
            return setting.format(value);
        }

        /** Between the lowest number and the last step that the range holds. */
        private static BigDecimal within(Control.Stepper stepper, BigDecimal number) {
            BigDecimal span = stepper.highest().subtract(stepper.lowest());
            BigDecimal top = stepper.highest().subtract(span.remainder(stepper.step()));
            return number.min(top).max(stepper.lowest());
        }
    }
}
