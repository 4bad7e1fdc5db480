package org.oledgateway.render.values.expression;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/** Recognises what is legal in a sum or a condition but probably not meant, and says what to write instead. */
public final class ExpressionMistakes {
    private ExpressionMistakes() {}

    /** A comma is a decimal comma, never a separator for thousands. */
    public static void checkNumber(String number, Cursor in) {
        if (looksLikeThousands(number)) {
            in.note(Texts.quote(number) + " is read as " + number.replace(',', '.') + ", with a decimal comma; write "
                    + number.replace(",", "") + " for thousands");
        }
    }

    /** For a text after = or != that has no quotes. */
    static void checkComparedText(String text, Cursor in) {
        checkNumber(text, in);
        String whole = Texts.quote(text) + " is compared as one text; ";
        if (ValueKeys.KEY.matcher(text).matches() && Numbers.exact(text) == null) {
            in.doubt(readings -> readings.value(text) == null
                    ? null
                    : Texts.quote(text)
                            + " is compared as a text, though it is also a key; to compare two numbers, write a - "
                            + text + " = 0, or put the text in quotes");
        } else if (text.matches("(?is).+\\sfor\\s+\\d.*")) {
            in.note(whole + "a condition cannot wait, so leave out the time");
        } else if (text.matches("(?s).*\\s(#|//|;).*")) {
            in.note(whole + "write a comment on a line of its own, or put the text in quotes");
        } else if (text.startsWith("{") && text.endsWith("}")) {
            in.note(whole + "to compare two numbers, write a - b = 0");
        } else if (text.matches("(?s)(" + CallParser.NAMES + ")\\(.*|\\S+ [+*/-] \\S+")) {
            in.note(whole + "write a sum or a count on the left, as in a - b = 1");
        } else if (text.matches("(?s)[“‘„].*")) {
            in.note(whole + "write straight quotes");
        } else if (Numbers.exact(text) == null && Numbers.exactMeasure(text) != null && !Numbers.looksLikeName(text)) {
            in.note(whole + "write a number with no unit");
        } else if (text.contains("&&") || text.contains("||")) {
            in.note(whole + "write and for &&, and or for ||");
        } else if (text.matches("(?is).*\\s(and|or)\\s.*")) {
            in.note(whole + "write a comparison on each side, as in mode = a or mode = b, or put the text in quotes");
        }
    }

    /** For two tests that are joined by {@code and}: no time of day is both after 22:00 and before 06:00. */
    static void checkTimes(Condition first, Condition second, Cursor in) {
        if (first instanceof Condition.Compares one
                && second instanceof Condition.Compares other
                && one.left().equals(other.left())
                && one.right() instanceof Expression.Constant from
                && other.right() instanceof Expression.Constant to
                && Numbers.secondOfDay(from.text()) >= 0
                && one.comparison().order(to.text(), from.text()) == Truth.FALSE
                && other.comparison().order(from.text(), to.text()) == Truth.FALSE) {
            in.note("no time is both " + one.comparison().sign + " " + from.text() + " and " + other.comparison().sign
                    + " " + to.text() + "; across midnight, write or");
        }
    }

    /** For the value of a key; null if it is read as it looks. */
    public static @Nullable String ofValue(String key, @Nullable String value) {
        String number = value == null ? "" : value.strip().split("[^\\d,.+-]", 2)[0];
        return looksLikeThousands(number) && Numbers.exactMeasure(value) != null
                ? Texts.quote(key) + " is " + number + ", which counts as " + number.replace(',', '.')
                        + "; for thousands, have it sent as " + number.replace(",", "")
                : null;
    }

    /** For two sides that an operator joins, or that are compared. */
    static void checkOperands(Expression left, char operator, Expression right, Cursor in) {
        if (!(left instanceof Expression.Constant || right instanceof Expression.Constant)) {
            in.doubt(readings -> ofUnits(left, operator, right, readings));
        }
    }

    /** For a sum that a format writes with a unit and a prefix. */
    public static void checkUnit(Expression sum, String unit, Cursor in) {
        in.doubt(readings -> {
            Quantity quantity = sum.quantity(readings);
            return quantity != null && quantity.clashes('/', unit) ? unitsDiffer(quantity.unit(), unit) : null;
        });
    }

    /** For one side of an operator. A whole number there may have been meant as a key, such as a Modbus register. */
    static void checkOperand(Expression operand, Cursor in) {
        if (operand instanceof Expression.Constant number && Numbers.exact(number.text()) != null) {
            in.doubt(readings -> readings.value(number.text()) == null
                    ? null
                    : Texts.quote(number.text())
                            + " is read as a number here, though it is also a key; give the key a prefix, such as reg."
                            + number.text());
        }
    }

    /** Null unless the two sides have units that do not go together. */
    static @Nullable String ofUnits(Expression left, char operator, Expression right, Readings readings) {
        Quantity one = left.quantity(readings);
        Quantity other = one == null || one.unit().isEmpty() ? null : right.quantity(readings);
        return one != null && other != null && one.clashes(operator, other.unit())
                ? unitsDiffer(one.unit(), other.unit())
                : null;
    }

    private static String unitsDiffer(String one, String other) {
        return "the units " + Texts.quote(one) + " and " + Texts.quote(other)
                + " differ, so the result is missing; convert one side, as in a * 1000 - b";
    }

    private static boolean looksLikeThousands(String number) {
        return number.indexOf(',') > 0 && number.matches("[+-]?[1-9]\\d{0,2},\\d{3}");
    }
}
