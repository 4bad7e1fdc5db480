package org.oledgateway.render.values.expression;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.render.values.history.Span;
import org.oledgateway.support.settings.Texts;

/** Reads a function with its arguments. Its name is a key unless a parenthesis follows. */
final class CallParser {
    /** The functions' names, as a regular expression. */
    static final String NAMES = "count|min|max|mean|sum|increase|rate|age|bit";

    private static final List<String> ALL = List.of(NAMES.split("\\|", -1));
    private static final int HIGHEST_BIT = 63;

    private final Cursor in;
    private final String name;
    private final String key;
    private final Cursor.Mark secondStart;
    private final @Nullable String second;

    private CallParser(Cursor in, String name) {
        this.in = in;
        this.name = name;
        Cursor argument = in.part(",()");
        key = ExpressionParser.key(argument);
        if (!argument.isDone() || in.sees("(")) {
            throw argument.mistake(name + " takes one key, and no sum or other function");
        }
        boolean hasSecond = in.take(",");
        secondStart = in.mark();
        second = hasSecond ? in.upTo(")").strip() : null;
        in.closeParenthesis();
    }

    /** Null if no function is next. */
    static @Nullable Expression parse(Cursor in) {
        Cursor.Mark start = in.mark();
        String name = in.token().toLowerCase(Locale.ROOT);
        if (!ALL.contains(name) || !in.skipBlanks().take("(")) {
            in.reset(start);
            return null;
        }
        return new CallParser(in, name).call();
    }

    private Expression call() {
        return switch (name) {
            case "count" -> new Expression.Count(keyAlone());
            case "sum" -> ofItems();
            case "age" -> new Call.Age(keyAlone());
            case "rate" -> {
                in.needs(HistoryUse.ofRate(key));
                yield new Call.Rate(keyAlone());
            }
            case "bit" -> new Call.Bit(key, bit());
            case "increase" -> overSpan();
            default -> second == null ? ofItems() : overSpan();
        };
    }

    private Call ofItems() {
        String list = keyAlone();
        String advice = name.equals("sum")
                ? "for a counter's total, write increase(" + list + ", today)"
                : "for a span of time, write " + name + "(" + list + ", 1h)";
        in.doubt(readings -> Numbers.exactMeasure(readings.value(list)) != null
                        && readings.items(list).isEmpty()
                ? Texts.quote(list) + " is no list; " + advice
                : null);
        return new Call.OfItems(aggregate(), list);
    }

    private Call overSpan() {
        Span span = second == null ? null : Span.parse(second);
        if (span == null) {
            throw in.mistake(
                    secondStart,
                    name + " needs a span: a duration up to 7d, or today, as in " + name + "(" + key + ", 24h)");
        }
        in.needs(HistoryUse.ofSpan(key, span));
        return new Call.OverSpan(aggregate(), key, span);
    }

    private Call.Aggregate aggregate() {
        return Call.Aggregate.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private int bit() {
        if (second == null || !second.matches("[0-9]{1,2}") || Integer.parseInt(second) > HIGHEST_BIT) {
            throw in.mistake(
                    secondStart, "bit needs a number from 0 to " + HIGHEST_BIT + ", as in bit(" + key + ", 3)");
        }
        return Integer.parseInt(second);
    }

    private String keyAlone() {
        if (second != null) {
            throw in.mistake(secondStart, name + " takes a key and nothing else, as in " + name + "(" + key + ")");
        }
        return key;
    }
}
