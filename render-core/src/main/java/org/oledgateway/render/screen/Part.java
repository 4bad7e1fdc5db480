package org.oledgateway.render.screen;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.text.Printable;

/** A piece of a row as it was written. */
sealed interface Part {
    /** Stands for a missing value. */
    String DASH = "-";

    Item read(Readings readings);

    default long staleInMillis(Readings readings) {
        return Long.MAX_VALUE;
    }

    /** Text, an icon, a picture or a button. */
    record Fixed(Item item) implements Part {
        @Override
        public Item read(Readings readings) {
            return item;
        }
    }

    record Value(String key, @Nullable NumberFormat format, boolean big) implements Part {
        /** Longer numbers are counters or codes, whose length seldom changes. */
        private static final int LONGEST_READING = 5;

        /** As it came, but for its format; null if it is missing. */
        @Nullable
        String text(Readings readings) {
            String value = readings.value(key);
            return value == null || format == null ? value : format.apply(value);
        }

        @Override
        public Item read(Readings readings) {
            String value = text(readings);
            String text = value == null ? DASH : Printable.of(value).strip();
            String typical = format == null ? "00" : format.typical();
            boolean reading = value == null
                    || (text.length() <= LONGEST_READING + typical.length() - 2 && !Double.isNaN(Numbers.parse(text)));
            return new Words(text, reading ? typical : null, big ? Kind.BIG : Kind.VALUE);
        }
    }

    /** A null zone is the system's. */
    record Clock(DateTimeFormatter format, @Nullable ZoneId zone, long tickMillis, boolean big) implements Part {
        @Override
        public Item read(Readings readings) {
            String time = format.format(readings.now().atZone(zone == null ? ZoneId.systemDefault() : zone));
            return new Words(Printable.of(time), big ? Kind.BIG : Kind.VALUE);
        }

        @Override
        public long staleInMillis(Readings readings) {
            return tickMillis - Math.floorMod(readings.now().toEpochMilli(), tickMillis);
        }
    }

    record Bar(String key, Range range) implements Part {
        @Override
        public Item read(Readings readings) {
            return new Item.Bar(range.share(Numbers.parse(readings.value(key))));
        }
    }

    /** A null range follows the samples. */
    record Trend(String key, @Nullable Range range) implements Part {
        @Override
        public Item read(Readings readings) {
            double[] samples = readings.value(key) == null ? new double[0] : readings.history(key);
            Range scale = range == null ? Range.around(samples) : range;
            List<Double> shares = new ArrayList<>(samples.length);
            for (double sample : samples) {
                shares.add(scale.share(sample));
            }
            return new Item.Trend(shares);
        }
    }

    /** Made of words and values. While a value is missing there is no code, since it would mislead. */
    record Code(List<Part> parts) implements Part {
        @Override
        public Item read(Readings readings) {
            List<@Nullable String> texts = new ArrayList<>();
            for (Part part : parts) {
                texts.add(part instanceof Value value ? value.text(readings) : ((Words) part.read(readings)).text());
            }
            String text = String.join("", texts);
            boolean wrong = texts.contains(null) || text.length() > Values.LONGEST_TEXT;
            return wrong ? new Words(DASH, Kind.VALUE) : new Item.Code(text);
        }
    }
}
