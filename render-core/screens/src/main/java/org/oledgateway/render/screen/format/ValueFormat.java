package org.oledgateway.render.screen.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Numbers;

/** How a placeholder writes its value. */
public interface ValueFormat {
    /** A number that is longer than its sample by more than this is a counter or a code, whose length seldom changes. */
    int MOST_EXTRA_DIGITS = 3;

    /** Null if the value is not of the kind that this format writes; it then shows as it is. */
    @Nullable
    String apply(String value, Readings readings);

    /** A result as wide as most, which the layout plans with. */
    String sample();

    /** Adds what shows a value, which is null if it is missing. */
    default void show(@Nullable String value, Kind kind, Readings readings, List<Item> items) {
        String sample = sample();
        if (value == null) {
            items.add(new Words(Words.DASH, sample, kind));
            return;
        }
        String result = apply(value, readings);
        String text = Printable.of(result == null ? value : result).strip();
        boolean reading = result != null && text.length() <= sample.length() + MOST_EXTRA_DIGITS;
        items.add(new Words(text, reading ? sample : null, kind));
    }

    /** How soon the result changes though the value does not. */
    default long staleInMillis(String value, Readings readings) {
        return Long.MAX_VALUE;
    }

    /** That of a key with no format. */
    record AsItIs() implements ValueFormat {
        @Override
        public @Nullable String apply(String value, Readings readings) {
            return Numbers.exact(value) == null ? null : value;
        }

        @Override
        public String sample() {
            return "00";
        }
    }

    /**
     * That of a sum with no format: exact, unless it is a fraction that does not end.
     *
     * @param estimate whether it rests on a rate or a mean over time, whose later digits mean nothing
     */
    record OfSum(String sample, boolean estimate) implements ValueFormat {
        private static final int MOST_EXACT_DIGITS = 15;
        private static final int ROUNDED_DIGITS = 5;

        @Override
        public String apply(String value, Readings readings) {
            var number = new BigDecimal(value);
            if (number.precision() <= MOST_EXACT_DIGITS && !estimate) {
                return value;
            }
            int digits = Math.max(ROUNDED_DIGITS, number.precision() - number.scale());
            return number.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
        }
    }

    /** {@code time}: an instant, as a clock would show it. */
    record Time(TimePattern pattern) implements ValueFormat {
        @Override
        public @Nullable String apply(String value, Readings readings) {
            Instant instant = Instants.parse(value, readings, pattern.zone(readings));
            return instant == null ? null : pattern.format(instant, readings);
        }

        @Override
        public String sample() {
            return "00:00";
        }

        @Override
        public void show(@Nullable String value, Kind kind, Readings readings, List<Item> items) {
            if (value == null) {
                items.add(
                        Words.oneOf(Words.DASH, List.of(Printable.of(pattern.format(readings.now(), readings))), kind));
            } else {
                String text = Objects.requireNonNullElse(apply(value, readings), value);
                items.add(new Words(Printable.of(text).strip(), kind));
            }
        }
    }

    /** {@code ago}: the duration since an instant. */
    record Age() implements ValueFormat {
        @Override
        public @Nullable String apply(String value, Readings readings) {
            Long millis = millis(value, readings);
            if (millis == null) {
                return null;
            }
            if (!readings.isClockSet()) {
                return Words.DASH;
            }
            return DurationFormat.UNITS.format(millis < 0 && millis > -Instants.MOST_SKEW_MILLIS ? 0 : millis / 1000);
        }

        @Override
        public String sample() {
            return DurationFormat.UNITS.sample();
        }

        @Override
        public long staleInMillis(String value, Readings readings) {
            Long millis = millis(value, readings);
            if (millis == null) {
                return Long.MAX_VALUE;
            }
            long tick = 1000 * DurationFormat.lastUnit(Math.abs(millis) / 1000);
            return millis < 0 ? -millis % tick + 1 : tick - millis % tick;
        }

        private static @Nullable Long millis(String value, Readings readings) {
            Instant instant = Instants.parse(value, readings, readings.zone());
            return instant == null ? null : readings.now().toEpochMilli() - instant.toEpochMilli();
        }
    }
}
