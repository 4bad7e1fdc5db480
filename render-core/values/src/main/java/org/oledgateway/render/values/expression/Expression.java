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
    default @Nullable BigDecimal number(Readings readings) {
        return Numbers.exactMeasure(value(readings));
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

    /** The number of items under a key. */
    record Count(String key) implements Expression {
        @Override
        public @Nullable String value(Readings readings) {
            int count = readings.items(key).size();
            return count == 0 && readings.itemsAreStale(key) ? null : Integer.toString(count);
        }
    }

    /** One of {@code + - * /}, in decimal arithmetic. */
    record Operation(Expression left, char operator, Expression right) implements Expression {
        /** Fewer digits than the arithmetic has, so that {@code 1 / 3 * 3} comes out as 1. */
        private static final MathContext RESULT = new MathContext(30);

        /** The powers of ten that a result may have, about those of a double. */
        private static final int LARGEST_EXPONENT = 300;

        @Override
        public @Nullable String value(Readings readings) {
            BigDecimal result = number(readings);
            return result == null
                    ? null
                    : result.round(RESULT).stripTrailingZeros().toPlainString();
        }

        @Override
        public @Nullable BigDecimal number(Readings readings) {
            BigDecimal first = left.number(readings);
            BigDecimal second = right.number(readings);
            if (first == null || second == null || (operator == '/' && second.signum() == 0)) {
                return null;
            }
            BigDecimal result =
                    switch (operator) {
                        case '+' -> first.add(second, MathContext.DECIMAL128);
                        case '-' -> first.subtract(second, MathContext.DECIMAL128);
                        case '*' -> first.multiply(second, MathContext.DECIMAL128);
                        default -> first.divide(second, MathContext.DECIMAL128);
                    };
            int exponent = result.precision() - result.scale();
            if (result.signum() == 0 || exponent < -LARGEST_EXPONENT) {
                return BigDecimal.ZERO;
            }
            return exponent > LARGEST_EXPONENT ? null : result;
        }

        public boolean divides() {
            return operator == '/'
                    || (left instanceof Operation first && first.divides())
                    || (right instanceof Operation second && second.divides());
        }
    }
}
