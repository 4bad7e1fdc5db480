package org.oledgateway.render.values.expression;

import org.oledgateway.render.values.Readings;

/** The {@code when} of a screen, or the {@code if} of a row. */
public sealed interface Condition {
    /** Reads every key, even once the result is certain, so that their sources are kept reading. */
    Truth test(Readings readings);

    default boolean holds(Readings readings) {
        return test(readings) == Truth.TRUE;
    }

    /** A value that stands alone. */
    record IsOn(Expression value) implements Condition {
        @Override
        public Truth test(Readings readings) {
            return Truth.ofValue(value.value(readings));
        }
    }

    record IsMissing(String key) implements Condition {
        @Override
        public Truth test(Readings readings) {
            return Truth.of(Truth.known(readings.value(key)) == null);
        }
    }

    /** A key with = or != and a text. */
    record Matches(String key, Comparison comparison, String text) implements Condition {
        @Override
        public Truth test(Readings readings) {
            return comparison.match(readings.value(key), text);
        }
    }

    record Compares(Expression left, Comparison comparison, Expression right) implements Condition {
        @Override
        public Truth test(Readings readings) {
            Truth order = comparison.order(left.value(readings), right.value(readings));
            boolean unitless = left instanceof Expression.Constant || right instanceof Expression.Constant;
            return unitless || ExpressionMistakes.ofUnits(left, '-', right, readings) == null ? order : Truth.UNKNOWN;
        }
    }

    record Not(Condition condition) implements Condition {
        @Override
        public Truth test(Readings readings) {
            return condition.test(readings).not();
        }
    }

    record And(Condition left, Condition right) implements Condition {
        @Override
        public Truth test(Readings readings) {
            return left.test(readings).and(right.test(readings));
        }
    }

    record Or(Condition left, Condition right) implements Condition {
        @Override
        public Truth test(Readings readings) {
            return left.test(readings).or(right.test(readings));
        }
    }
}
