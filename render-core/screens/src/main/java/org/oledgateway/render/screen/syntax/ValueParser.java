package org.oledgateway.render.screen.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.screen.format.DurationFormat;
import org.oledgateway.render.screen.format.NumberFormat;
import org.oledgateway.render.screen.format.ScaledFormat;
import org.oledgateway.render.screen.format.StateWords;
import org.oledgateway.render.screen.format.TimePattern;
import org.oledgateway.render.screen.format.ValueFormat;
import org.oledgateway.render.screen.notes.LikelyMistakes;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.Expression;
import org.oledgateway.render.values.expression.ExpressionMistakes;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.support.settings.Texts;

/** Reads the inside of a placeholder that shows a value: {@code EXPRESSION [FORMAT]}. */
public final class ValueParser {
    private static final List<String> FORMATS =
            List.of("si", "bytes", "duration", "h:mm", "h:mm:ss", "m:ss", "time", "ago", "as");

    private ValueParser() {}

    /** A null {@code language} is the gateway's. */
    public static Part.Value parse(Cursor in, Item.Kind kind, @Nullable Locale language) {
        Cursor.Mark start = in.mark();
        Expression expression = ExpressionParser.parse(in);
        if (in.isDone()) {
            return new Part.Value(expression, plain(expression), kind);
        }
        Cursor.Mark formatStart = in.mark();
        ValueFormat format = format(in, language);
        if (format == null) {
            in.reset(formatStart);
            throw unknown(in, start, expression);
        }
        if (!in.isDone()) {
            throw in.mistake(Texts.quote(in.peekRest()) + " does not belong to the format; write it after the }");
        }
        return new Part.Value(
                format instanceof ScaledFormat scaled ? inUnit(expression, scaled.unit(), in) : expression,
                format,
                kind);
    }

    /** The format adds a prefix to the unit, so the value must not have one already. */
    private static Expression inUnit(Expression expression, String unit, Cursor in) {
        if (expression instanceof Expression.Key key) {
            LikelyMistakes.checkScaledKey(key.name(), in);
        } else if (expression instanceof Expression.Computed) {
            ExpressionMistakes.checkUnit(expression, unit, in);
            return new Expression.InUnit(expression, unit);
        }
        return expression;
    }

    private static ValueFormat plain(Expression expression) {
        if (!(expression instanceof Expression.Computed)) {
            return new ValueFormat.AsItIs();
        }
        boolean divides = expression instanceof Expression.Operation sum && sum.divides();
        String sample = divides || expression.isEstimate()
                ? "00.000"
                : expression instanceof Expression.Operation ? "0000" : "00";
        return new ValueFormat.OfSum(sample, expression.isEstimate());
    }

    private static @Nullable ValueFormat format(Cursor in, @Nullable Locale language) {
        NumberFormat sample = NumberFormat.parse(in.peekRest());
        if (sample != null) {
            in.rest();
            return sample;
        }
        String name = in.word();
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "si" -> {
                LikelyMistakes.checkUnit(in.peekRest(), in);
                yield ScaledFormat.si(IconText.label(in));
            }
            case "bytes" -> ScaledFormat.bytes();
            case "duration" -> DurationFormat.UNITS;
            case "h:mm" -> DurationFormat.HOURS_MINUTES;
            case "h:mm:ss" -> DurationFormat.HOURS_MINUTES_SECONDS;
            case "m:ss" -> DurationFormat.MINUTES_SECONDS;
            case "time" -> new ValueFormat.Time(TimePattern.parse(in, language));
            case "ago" -> new ValueFormat.Age();
            case "as" -> StateWords.parse(in);
            default -> NumberFormat.parse(name);
        };
    }

    /** In {@code {trnd t}} the mistake is in the first word, and in {@code {t duraton}} in the second. */
    private static IllegalArgumentException unknown(Cursor in, Cursor.Mark start, Expression expression) {
        String word = in.peekToken();
        if (word.isEmpty() || !Character.isLetter(word.charAt(0))) {
            return in.mistake(Texts.quote(in.peekRest()) + " is no number format: write one such as 0, 0.0, +0.00 or"
                    + " #,##0; a sum has blanks around each operator");
        }
        if (Texts.nearest(word, FORMATS).isEmpty()
                && expression instanceof Expression.Key key
                && !RowParser.WIDGETS.contains(key.name())
                && Texts.nearest(key.name(), RowParser.WIDGETS).isPresent()) {
            return in.mistake(
                    start, "unknown widget " + Texts.quote(key.name()) + Texts.hint(key.name(), RowParser.WIDGETS));
        }
        return in.mistake("unknown format " + Texts.quote(word) + Texts.hint(word, FORMATS));
    }
}
