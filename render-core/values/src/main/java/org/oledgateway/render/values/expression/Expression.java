package org.oledgateway.render.values.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;

/** What a placeholder shows or a condition tests. It can only read values. */
public sealed interface Expression {
    /** Null if it is missing. */
    @Nullable
    String value(Readings readings);

    /** Null if it is missing or is no number. */
    default @Nullable Quantity quantity(Readings readings) {
        return Quantity.of(value(readings));
    }

    /** Whether it rests on a rate or on a mean over time. */
    default boolean isEstimate() {
        return false;
    }

    /** A number that is worked out, and keeps its unit for the sums that it stands in. */
    sealed interface Computed extends Expression permits Operation, Call {
        @Override
        @Nullable
        Quantity quantity(Readings readings);

        @Override
        default @Nullable String value(Readings readings) {
            Quantity result = quantity(readings);
            return result == null ? null : result.text();
        }
    }

    /** A sum that is written with this unit and a prefix. It is missing if its values have another prefix already. */
    record InUnit(Expression sum, String unit) implements Expression {
        @Override
        public @Nullable String value(Readings readings) {
            Quantity quantity = sum.quantity(readings);
            return quantity == null || quantity.clashes('/', unit) ? null : quantity.text();
        }
    }

    record Key(String name) implements Expression {
        @Override
        public @Nullable String value(Readings readings) {
            return readings.value(name);
        }
    }

    /** A number or a time of day, as it was written. */
    record Constant(String text) implements Expression {
        @Override
        public String value(Readings readings) {
            return text;
        }
    }

    /** The number of items under a key. It is 0 only for an empty list that is current. */
    record Count(String key) implements Expression {
        @Override
        public @Nullable String value(Readings readings) {
            int count = readings.items(key).size();
            return count == 0 && !readings.isEmptyList(key) ? null : Integer.toString(count);
        }
    }

    /** One of {@code + - * /}, in decimal arithmetic. */
    record Operation(Expression left, char operator, Expression right) implements Computed {

        /** The powers of ten that a result may have, about those of a double. */
        private static final int LARGEST_EXPONENT = 300;

        @Override
        public boolean isEstimate() {
            return left.isEstimate() || right.isEstimate();
        }

        @Override
        public @Nullable Quantity quantity(Readings readings) {
            Quantity one = left.quantity(readings);
            Quantity other = right.quantity(readings);
            if (one == null
                    || other == null
                    || one.clashes(operator, other.unit())
                    || (operator == '/' && other.number().signum() == 0)) {
                return null;
            }
            BigDecimal first = one.number();
            BigDecimal second = other.number();
            String unit = operator == '*' || operator == '/' ? "" : one.unit().isEmpty() ? other.unit() : one.unit();
            BigDecimal result =
                    switch (operator) {
                        case '+' -> first.add(second, MathContext.DECIMAL128);
                        case '-' -> first.subtract(second, MathContext.DECIMAL128);
                        case '*' -> first.multiply(second, MathContext.DECIMAL128);
                        default -> first.divide(second, MathContext.DECIMAL128);
                    };
            int exponent = result.precision() - result.scale();
            if (result.signum() == 0 || exponent < -LARGEST_EXPONENT) {
                return new Quantity(BigDecimal.ZERO, unit);
            }
            return exponent > LARGEST_EXPONENT ? null : new Quantity(result, unit);
        }

        public boolean divides() {
            return operator == '/'
                    || (left instanceof Operation first && first.divides())
                    || (right instanceof Operation second && second.divides());
        }
    }
}
