package org.oledgateway.render.values.expression;

import org.oledgateway.support.settings.Texts;

/** Recognises what is legal in a sum or a condition but probably not meant, and says what to write instead. */
public final class ExpressionMistakes {
    private ExpressionMistakes() {}

    /** A comma is a decimal comma, never a separator for thousands. */
    public static void checkNumber(String number, Cursor in) {
        if (number.indexOf(',') > 0 && number.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            in.note(Texts.quote(number) + " is read as " + number.replace(',', '.') + ", with a decimal comma; write "
                    + number.replace(",", "") + " for thousands");
        }
    }

    /** For a text after = or != that has no quotes. */
    static void checkComparedText(String text, Cursor in) {
        checkNumber(text, in);
        String whole = Texts.quote(text) + " is compared as one text; ";
        if (text.matches("(?s).*\\s(#|//|;).*")) {
            in.note(whole + "write a comment on a line of its own, or put the text in quotes");
        } else if (text.startsWith("{") && text.endsWith("}")) {
            in.note(whole + "to compare two numbers, write a - b = 0");
        } else if (text.matches("(?s)count\\(.*|\\S+ [+*/-] \\S+")) {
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
}
