package org.oledgateway.render.values.expression;

import java.util.Locale;
import org.oledgateway.content.Values;
import org.oledgateway.render.values.expression.Expression.Constant;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/**
 * Reads a condition.
 *
 * <pre>
 * any  = all { or all }
 * all  = test { and test }
 * test = not test | ( any ) | missing(KEY) | KEY (=|!=) TEXT | sum [ COMPARISON sum ]
 * </pre>
 *
 * No word is reserved: {@code not = 3} tests the key {@code not}, and a text needs no quotes.
 */
public final class ConditionParser {
    private final Cursor in;
    private int openParentheses;

    private ConditionParser(Cursor in) {
        this.in = in;
    }

    /** Reads all that is left. */
    public static Condition parse(Cursor in) {
        Cursor.Mark start = in.mark();
        try {
            return new ConditionParser(in).whole();
        } catch (IllegalArgumentException mistake) {
            // Any text may follow KEY =, also one that looks like the start of a longer condition.
            in.reset(start);
            String key = in.token();
            Comparison comparison = Comparison.take(in);
            if (!ValueKeys.KEY.matcher(key).matches()
                    || comparison == null
                    || !comparison.isEquality()
                    || !startsText(in)) {
                throw mistake;
            }
            String text = in.rest();
            in.note(Texts.quote(text) + " is compared as one text, since it is no condition: " + mistake.getMessage());
            return new Condition.Matches(key, comparison, text);
        }
    }

    private Condition whole() {
        if (in.peekRest().length() > Values.LONGEST_TEXT) {
            throw in.mistake("a condition may have up to " + Values.LONGEST_TEXT + " characters");
        }
        Condition condition = any(0);
        if (!in.isDone()) {
            throw in.mistake(Texts.quote(in.peekRest()) + " does not belong here: compare with = != < <= > >= and"
                    + " join with and or or, as in cpu > 80 and not fan");
        }
        return condition;
    }

    private Condition any(int depth) {
        Condition any = all(depth);
        while (in.takeToken("or")) {
            any = new Condition.Or(any, all(depth));
        }
        return any;
    }

    private Condition all(int depth) {
        Condition all = test(depth);
        while (in.takeToken("and")) {
            Condition next = test(depth);
            ExpressionMistakes.checkTimes(all, next, in);
            all = new Condition.And(all, next);
        }
        return all;
    }

    private Condition test(int depth) {
        if (in.isDone()) {
            throw in.mistake("a condition is missing, as in cpu > 80");
        }
        if (in.sees("!") && !in.sees("!=")) {
            throw in.mistake("write not for !, as in not door");
        }
        if (takeNot()) {
            return new Condition.Not(test(in.deeper(depth)));
        }
        String missing = ExpressionParser.argumentOf("missing", in);
        if (missing != null) {
            return new Condition.IsMissing(missing);
        }
        if (!in.skipBlanks().sees("(") || seesSum(depth)) {
            return comparison(depth);
        }
        int inner = in.deeper(depth);
        in.next();
        openParentheses++;
        Condition group = any(inner);
        openParentheses--;
        in.closeParenthesis();
        return group;
    }

    /** It is a key if no test can follow it. */
    private boolean takeNot() {
        Cursor.Mark start = in.mark();
        if (in.takeToken("not")
                && (in.skipBlanks().sees("(")
                        || !(in.peekToken().isEmpty() || seesJoiner() || ExpressionParser.seesOperator(in)))) {
            return true;
        }
        in.reset(start);
        return false;
    }

    /** Tells {@code (a + b) > 5} from {@code (a > 5)}. */
    private boolean seesSum(int depth) {
        Cursor.Mark start = in.mark();
        try {
            ExpressionParser.sum(in, depth);
            return true;
        } catch (IllegalArgumentException noSum) {
            return false;
        } finally {
            in.reset(start);
        }
    }

    private Condition comparison(int depth) {
        Cursor.Mark start = in.mark();
        Expression left = ExpressionParser.sum(in, depth);
        Comparison comparison = Comparison.take(in);
        if (comparison == null) {
            return new Condition.IsOn(asKey(left, start));
        }
        if (!startsText(in)) {
            throw in.mistake("expected a value after " + comparison.sign + ", as in cpu > 80");
        }
        if (comparison.isEquality() && asKey(left, start) instanceof Expression.Key key) {
            return new Condition.Matches(key.name(), comparison, text());
        }
        Expression right = rightSide(comparison, depth);
        ExpressionMistakes.checkOperands(left, '-', right, in);
        // Before a number, a word such as 5 or 22:00 is a key, as it is in a placeholder.
        boolean number = right instanceof Constant constant && Numbers.exact(constant.text()) != null;
        return new Condition.Compares(number ? asKey(left, start) : asTime(left), comparison, right);
    }

    private Expression rightSide(Comparison comparison, int depth) {
        String token = in.peekToken();
        boolean withUnit = Numbers.exact(token) == null && Numbers.exactMeasure(token) != null;
        if (!in.sees("(")
                && !in.sees("{")
                && Numbers.exact(token) == null
                && !ValueKeys.KEY.matcher(token).matches()) {
            throw in.mistake("expected a number after " + comparison.sign + " with no unit, a key or a time of day");
        }
        Expression right = asTime(ExpressionParser.sum(in, depth));
        if (right instanceof Expression.Key && (withUnit || token.matches("\\d+:[\\d:]*\\w*"))) {
            in.note(Texts.quote(token) + " is read as a key; write a number with no unit, or a time such as 22:00");
        }
        return right;
    }

    private Expression asKey(Expression side, Cursor.Mark start) {
        return side instanceof Constant alone
                ? new Expression.Key(ExpressionParser.checkKey(in, start, alone.text()))
                : side;
    }

    private static Expression asTime(Expression side) {
        return side instanceof Expression.Key key && Numbers.secondOfDay(key.name()) >= 0
                ? new Constant(key.name())
                : side;
    }

    private static boolean startsText(Cursor in) {
        return !(in.isDone() || in.sees("=") || in.sees("<") || in.sees(">"));
    }

    /** What a key is compared with. Without quotes it ends before a joiner that another test follows. */
    private String text() {
        Cursor.Mark start = in.mark();
        String quoted = in.quoted();
        if (quoted != null && (in.isDone() || seesJoiner() || (openParentheses > 0 && in.sees(")")))) {
            return quoted.strip();
        }
        in.reset(start);
        int opened = 0;
        do {
            opened += in.sees("(") ? 1 : in.sees(")") ? -1 : 0;
            passWord();
        } while (!in.isDone()
                && !(opened == 0 && openParentheses > 0 && in.sees(")"))
                && !seesJoinedTest(in.since(start)));
        String text = in.since(start);
        ExpressionMistakes.checkComparedText(text, in);
        return text;
    }

    /**
     * In {@code mode = heat and cool}, what follows the joiner compares nothing, and so belongs to the text.
     * Inside parentheses and after a number, a key is test enough.
     */
    private boolean seesJoinedTest(String textSoFar) {
        if (!seesJoiner()) {
            return false;
        }
        Cursor.Mark joiner = in.mark();
        in.token();
        Cursor.Mark start = in.mark();
        boolean keyIsEnough = openParentheses > 0 || Numbers.exact(textSoFar) != null;
        boolean test = (keyIsEnough && Numbers.exact(in.peekToken()) == null)
                || takeNot()
                || in.peekRest().toLowerCase(Locale.ROOT).matches("(?s)[(\\s]*(missing|" + CallParser.NAMES + ")\\(.*");
        while (!in.isDone() && !seesJoiner()) {
            passWord();
        }
        String next = in.since(start);
        in.reset(joiner);
        return test || (next.startsWith("(") && !next.endsWith(")")) || next.matches("(?s).*[<>=].*");
    }

    private boolean seesJoiner() {
        String token = in.peekToken();
        return token.equalsIgnoreCase("and") || token.equalsIgnoreCase("or");
    }

    private void passWord() {
        if (in.token().isEmpty()) {
            in.next();
        }
    }
}
