package org.oledgateway.render.values.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.history.Span;
import org.oledgateway.render.values.history.Summary;

/** A function of a list, of a word's bits, or of a key's past. */
sealed interface Call extends Expression.Computed {
    /** What many readings come to. */
    enum Aggregate {
        MIN,
        MAX,
        MEAN,

        /** Of a list alone. */
        SUM,

        /** Of a span alone. */
        INCREASE
    }

    /** It is missing if any item is, since a part must not pass for the whole. */
    record OfItems(Aggregate aggregate, String key) implements Call {
        /** In the text of an array. Such an item is no value at all, and so is not among the items. */
        private static final Pattern EMPTY_ITEM =
                Pattern.compile("(?i)[\\[,]\\s*(null|-?nan|-?inf|ovf|\"\")\\s*[,\\]]");

        @Override
        public @Nullable Quantity quantity(Readings readings) {
            List<String> items = readings.items(key);
            if (items.isEmpty()) {
                return aggregate == Aggregate.SUM && readings.isEmptyList(key)
                        ? new Quantity(BigDecimal.ZERO, "")
                        : null;
            }
            Quantity result = null;
            for (String item : items) {
                Quantity next = Quantity.of(readings.value(item));
                if (next == null || (result != null && result.clashes('+', next.unit()))) {
                    return null;
                }
                result = result == null ? next : join(result, next);
            }
            String array = Objects.requireNonNullElse(readings.value(key), "");
            if (result == null
                    || readings.hasStaleItems(key)
                    || EMPTY_ITEM.matcher(array).find()) {
                return null;
            }
            return aggregate == Aggregate.MEAN
                    ? new Quantity(
                            result.number().divide(BigDecimal.valueOf(items.size()), MathContext.DECIMAL128),
                            result.unit())
                    : result;
        }

        private Quantity join(Quantity one, Quantity other) {
            BigDecimal number =
                    switch (aggregate) {
                        case MIN -> one.number().min(other.number());
                        case MAX -> one.number().max(other.number());
                        default -> one.number().add(other.number(), MathContext.DECIMAL128);
                    };
            return new Quantity(number, one.unit().isEmpty() ? other.unit() : one.unit());
        }
    }

    record OverSpan(Aggregate aggregate, String key, Span span) implements Call {
        @Override
        public @Nullable Quantity quantity(Readings readings) {
            Summary summary = readings.history(key).over(span);
            if (summary == null) {
                return null;
            }
            return switch (aggregate) {
                case MIN -> new Quantity(BigDecimal.valueOf(summary.min()), summary.unit());
                case MAX -> new Quantity(BigDecimal.valueOf(summary.max()), summary.unit());
                case MEAN -> rounded(summary.mean(), summary.unit());
                default -> rounded(summary.increase(), summary.unit());
            };
        }

        @Override
        public boolean isEstimate() {
            return aggregate == Aggregate.MEAN;
        }
    }

    record Rate(String key) implements Call {
        @Override
        public @Nullable Quantity quantity(Readings readings) {
            return Quantity.of(readings.value(key)) == null
                    ? null
                    : rounded(readings.history(key).rate(), "");
        }

        @Override
        public boolean isEstimate() {
            return true;
        }
    }

    /** In whole seconds. */
    record Age(String key) implements Call {
        @Override
        public @Nullable Quantity quantity(Readings readings) {
            Duration age = readings.age(key);
            return age == null ? null : new Quantity(BigDecimal.valueOf(age.toSeconds()), "");
        }
    }

    record Bit(String key, int bit) implements Call {
        @Override
        public @Nullable Quantity quantity(Readings readings) {
            BigDecimal word = Numbers.exact(readings.value(key));
            if (word == null || word.stripTrailingZeros().scale() > 0) {
                return null;
            }
            return new Quantity(word.toBigInteger().testBit(bit) ? BigDecimal.ONE : BigDecimal.ZERO, "");
        }
    }

    /** Without the last digits, in which sums of doubles err: ten rises of 0.1 make 1. Null for NaN. */
    private static @Nullable Quantity rounded(double number, String unit) {
        return Double.isFinite(number) ? new Quantity(new BigDecimal(number, new MathContext(12)), unit) : null;
    }
}
