package org.oledgateway.render.values.expression;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Expression.Constant;
import org.oledgateway.render.values.expression.Expression.Operation;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/**
 * Reads the expressions of placeholders and conditions.
 *
 * <pre>
 * sum     = product { (+|-) product }
 * product = operand { (*|/) operand }
 * operand = KEY | NUMBER | FUNCTION(KEY [, ARGUMENT]) | ( sum )
 * </pre>
 *
 * An operator has blanks around it, since keys may hold - and /.
 */
public final class ExpressionParser {
    private ExpressionParser() {}

    /** For a placeholder, where a number that stands alone is a key. */
    public static Expression parse(Cursor in) {
        Cursor.Mark start = in.mark();
        Expression expression = sum(in, 0);
        return expression instanceof Constant alone
                ? new Expression.Key(checkKey(in, start, alone.text()))
                : expression;
    }

    static Expression sum(Cursor in, int depth) {
        Expression sum = product(in, depth);
        while (seesOperator(in, "+-")) {
            sum = operation(sum, in.next(), product(in, depth), in);
        }
        return sum;
    }

    public static boolean seesOperator(Cursor in) {
        return seesOperator(in, "+-*/");
    }

    public static String key(Cursor in) {
        Cursor.Mark start = in.mark();
        in.countOperand();
        return checkKey(in, start, in.token());
    }

    /** The key of a test such as {@code missing(KEY)}; null if that function is not next. */
    static @Nullable String argumentOf(String function, Cursor in) {
        Cursor.Mark start = in.mark();
        if (!in.takeToken(function) || !in.skipBlanks().take("(")) {
            in.reset(start);
            return null;
        }
        String key = key(in);
        in.closeParenthesis();
        return key;
    }

    /** Returns {@code word}, which follows the mark, if it is a key. */
    static String checkKey(Cursor in, Cursor.Mark start, String word) {
        if (word.isEmpty()) {
            throw in.mistake(
                    start,
                    in.sees("{")
                            ? "a key has no braces of its own here, as in {bar cpu} or when = cpu > 80"
                            : "a key is missing, as in {cpu} or {bar cpu}");
        }
        if (!ValueKeys.KEY.matcher(word).matches()) {
            boolean sum = word.indexOf('*') >= 0 || word.indexOf('+') >= 0;
            throw in.mistake(
                    start,
                    Texts.quote(word) + " is no key: "
                            + (sum
                                    ? "a sum has blanks around each operator, as in a * 2"
                                    : "use up to 128 letters, digits and . _ - / :"));
        }
        return word;
    }

    private static Expression product(Cursor in, int depth) {
        Expression product = operand(in, depth);
        while (seesOperator(in, "*/")) {
            product = operation(product, in.next(), operand(in, depth), in);
        }
        return product;
    }

    private static Expression operation(Expression left, char operator, Expression right, Cursor in) {
        ExpressionMistakes.checkOperand(left, in);
        ExpressionMistakes.checkOperand(right, in);
        ExpressionMistakes.checkOperands(left, operator, right, in);
        return new Operation(left, operator, right);
    }

    private static Expression operand(Cursor in, int depth) {
        if (in.skipBlanks().sees("(")) {
            int inner = in.deeper(depth);
            in.next();
            Expression sum = sum(in, inner);
            in.closeParenthesis();
            return sum;
        }
        Expression call = CallParser.parse(in);
        if (call != null) {
            return call;
        }
        if (Numbers.exact(in.peekToken()) == null) {
            return new Expression.Key(key(in));
        }
        in.countOperand();
        String number = in.token();
        ExpressionMistakes.checkNumber(number, in);
        return new Constant(number);
    }

    private static boolean seesOperator(Cursor in, String operators) {
        String token = in.peekToken();
        return token.length() == 1 && operators.contains(token);
    }
}
