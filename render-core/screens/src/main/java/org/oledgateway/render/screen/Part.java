package org.oledgateway.render.screen;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.screen.control.Control;
import org.oledgateway.render.screen.control.Look;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.screen.format.TimePattern;
import org.oledgateway.render.screen.format.ValueFormat;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.Change;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.Setting;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.Expression;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.render.values.expression.Truth;
import org.oledgateway.render.values.history.Curve;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.render.values.history.Span;

/** A piece of a row as it was written. */
public sealed interface Part {
    /** Adds what it shows now. */
    void read(Readings readings, List<Item> items);

    /** Whether it is set like text, so that the blanks beside it count. */
    default boolean isWords() {
        return false;
    }

    /** How soon it changes though no value does. */
    default long staleInMillis(Readings readings) {
        return Long.MAX_VALUE;
    }

    /** Text, an icon or a picture. */
    record Fixed(Item item) implements Part {
        @Override
        public void read(Readings readings, List<Item> items) {
            items.add(item);
        }

        @Override
        public boolean isWords() {
            return item instanceof Words;
        }
    }

    record Value(Expression expression, ValueFormat format, Kind kind) implements Part {
        @Override
        public void read(Readings readings, List<Item> items) {
            format.show(value(readings), kind, readings, items);
        }

        @Override
        public boolean isWords() {
            return true;
        }

        @Override
        public long staleInMillis(Readings readings) {
            String value = format instanceof ValueFormat.Age ? value(readings) : null;
            return value == null ? Long.MAX_VALUE : format.staleInMillis(value, readings);
        }

        /** Formatted, but not made printable; null if it is missing. */
        @Nullable
        String text(Readings readings) {
            String value = value(readings);
            return value == null ? null : Objects.requireNonNullElse(format.apply(value, readings), value);
        }

        /** Only a key with no format shows a word such as "unavailable". */
        private @Nullable String value(Readings readings) {
            String value = expression.value(readings);
            return format instanceof ValueFormat.AsItIs ? value : Truth.known(value);
        }
    }

    record Clock(TimePattern pattern, long tickMillis, Kind kind) implements Part {
        @Override
        public void read(Readings readings, List<Item> items) {
            String time = Printable.of(pattern.format(readings.now(), readings));
            items.add(readings.isClockSet() ? new Words(time, kind) : Words.oneOf(Words.DASH, List.of(time), kind));
        }

        @Override
        public boolean isWords() {
            return true;
        }

        @Override
        public long staleInMillis(Readings readings) {
            return tickMillis - Math.floorMod(readings.now().toEpochMilli(), tickMillis);
        }
    }

    record Bar(Expression expression, Range range) implements Part {
        @Override
        public void read(Readings readings, List<Item> items) {
            items.add(new Item.Bar(range.share(Numbers.measure(expression.value(readings)))));
        }
    }

    /** An icon that fills like a bar. */
    record Gauge(String icon, Expression expression, Range range) implements Part {
        @Override
        public void read(Readings readings, List<Item> items) {
            items.add(Words.gauge(icon, range.share(Numbers.measure(expression.value(readings)))));
        }

        @Override
        public boolean isWords() {
            return true;
        }
    }

    /**
     * A curve.
     *
     * @param range null to follow the readings
     * @param span null for the last samples, which show only while the key is current
     */
    record Trend(
            String key, @Nullable Range range, @Nullable Span span) implements Part {
        /** Reads {@code KEY [RANGE] [over SPAN]}. */
        public static Trend parse(Cursor in) {
            String key = ExpressionParser.key(in);
            if (ExpressionParser.seesOperator(in)) {
                throw in.mistake("a trend takes one key and no sum; give it a range in the key's own unit");
            }
            Cursor range = in.before("over");
            Span span = null;
            if (in.takeToken("over")) {
                span = Span.parse(in.peekRest());
                if (span == null) {
                    throw in.mistake(
                            "over needs a span: a duration up to 7d, or today, as in {trend " + key + " over 24h}");
                }
            }
            in.needs(span == null ? HistoryUse.ofSamples(key) : HistoryUse.ofSpan(key, span));
            return new Trend(key, range.isDone() ? null : Range.parse(range), span);
        }

        @Override
        public void read(Readings readings, List<Item> items) {
            Curve curve = span == null && Truth.known(readings.value(key)) == null
                    ? Curve.EMPTY
                    : readings.history(key).curve(span);
            Range own = Range.around(curve.low(0, curve.size()), curve.high(0, curve.size()));
            items.add(new Item.Trend(curve, range != null ? range : span == null ? own : own.rounded(), span));
        }
    }

    /**
     * A QR code. While a value is missing there is none, since it would mislead.
     *
     * @param texts those before, between and after the values
     */
    record Code(List<String> texts, List<Value> values) implements Part {
        @Override
        public void read(Readings readings, List<Item> items) {
            var text = new StringBuilder(texts.get(0));
            boolean whole = true;
            for (int i = 0; i < values.size(); i++) {
                String value = values.get(i).text(readings);
                whole &= value != null;
                text.append(value).append(texts.get(i + 1));
            }
            boolean usable = whole && text.length() <= Values.LONGEST_TEXT;
            items.add(usable ? new Item.Code(text.toString()) : new Words(Words.DASH, Kind.VALUE));
        }

        @Override
        public long staleInMillis(Readings readings) {
            long millis = Long.MAX_VALUE;
            for (Value value : values) {
                millis = Math.min(millis, value.staleInMillis(readings));
            }
            return millis;
        }
    }

    /** A control, at this position among the placeholders of its row. */
    record Input(int row, int position, Control control) implements Part {
        @Override
        public void read(Readings readings, List<Item> items) {
            ItemReadings item = readings instanceof ItemReadings named ? named : new ItemReadings(readings, "");
            String identity = item.name().identity();
            Setting setting = control.setsValue()
                    ? item.setting(control.target())
                    : new Setting(null, null, false, item.pendingPress(control.target()));
            Change pending = setting.pending();
            Control bound = control.bind(item);
            Look look = pending != null && pending.concerns(identity)
                    ? bound.look(pending.value()).pending()
                    : bound.look(Truth.known(setting.current()));
            items.add(new Item.Interactive(
                    new PlacedControl(row, identity, position, control),
                    bound,
                    item.resolve(control.target()),
                    item.item().isEmpty() ? null : item.name().text(),
                    setting,
                    setting.asksOwner() ? look.withRoomForPending() : look));
        }

        @Override
        public long staleInMillis(Readings readings) {
            long millis = Long.MAX_VALUE;
            for (Part part : control.labelParts()) {
                millis = Math.min(millis, part.staleInMillis(readings));
            }
            return millis;
        }
    }
}
