package org.oledgateway.render.screen.control;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.syntax.IconText;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionMistakes;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/** Reads what follows a control's word in its placeholder. */
public final class ControlParser {
    /** A number on a panel is stepped by hand, so more digits can only be a mistake. */
    private static final int MOST_DIGITS = 12;

    private ControlParser() {}

    /** {@code word} is in lower case. */
    public static Control parse(String word, Cursor in) {
        Control control =
                switch (word) {
                    case "button" -> button(in);
                    case "confirm" -> confirm(in);
                    case "menu" -> menu(in);
                    case "switch" -> new Control.Switch(ExpressionParser.key(in));
                    case "choice" -> choice(in);
                    default -> stepper(in);
                };
        if (!in.isDone()) {
            throw in.mistake(Texts.quote(in.peekRest()) + " does not belong to the " + word
                    + "; write a label or a unit outside the braces");
        }
        return control;
    }

    private static Control button(Cursor in) {
        String name = name(in, "a button needs a name and may have a label, as in {button boost Heat now}");
        return new Control.Button(name, in.isDone() ? Printable.of(name) : IconText.label(in));
    }

    private static Control confirm(Cursor in) {
        String usage = "confirm needs a name and a label, as in {confirm reboot Restart}";
        return new Control.Confirm(name(in, usage), label(in, usage));
    }

    private static Control menu(Cursor in) {
        String usage = "menu needs a screen's name and a label, as in {menu network Network}";
        String quoted = in.quoted();
        return new Control.Menu(quoted == null ? in.word() : quoted, label(in, usage));
    }

    private static Control choice(Cursor in) {
        String key = ExpressionParser.key(in);
        String usage = "a choice needs two or more different words, as in {choice mode auto, manual}";
        List<String> words = new ArrayList<>();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        do {
            Cursor.Mark start = in.mark();
            String quoted = in.quoted();
            String word = (quoted == null ? in.upTo(",{") : quoted).strip();
            if (word.isEmpty() || !seen.add(word)) {
                throw in.mistake(start, usage);
            }
            in.countOperand();
            words.add(word);
        } while (in.skipBlanks().take(","));
        if (words.size() < 2) {
            throw in.mistake(usage);
        }
        return new Control.Choice(key, List.copyOf(words));
    }

    private static Control stepper(Cursor in) {
        String key = ExpressionParser.key(in);
        Cursor.Mark start = in.mark();
        String[] ends = in.word().split("\\.\\.", 2);
        BigDecimal lowest = number(ends[0], in);
        BigDecimal highest = ends.length == 2 ? number(ends[1], in) : null;
        if (lowest == null || highest == null || lowest.compareTo(highest) >= 0) {
            throw in.mistake(start, "a number needs a rising range, as in {number target 5..30 step 0.5}");
        }
        start = in.mark();
        BigDecimal step = in.takeToken("step") ? number(in.word(), in) : BigDecimal.ONE;
        if (step == null || step.signum() <= 0 || step.compareTo(highest.subtract(lowest)) > 0) {
            throw in.mistake(start, "the step must be above 0 and fit into the range, as in 0..1 step 0.1");
        }
        return new Control.Stepper(key, lowest, highest, step);
    }

    private static @Nullable BigDecimal number(String text, Cursor in) {
        ExpressionMistakes.checkNumber(text, in);
        BigDecimal number = Numbers.exact(text);
        if (number != null && (number.scale() > MOST_DIGITS || number.precision() - number.scale() > MOST_DIGITS)) {
            throw in.mistake(Texts.quote(text) + " has more than " + MOST_DIGITS + " digits on one side of the point");
        }
        return number;
    }

    private static String name(Cursor in, String usage) {
        Cursor.Mark start = in.mark();
        String name = in.word();
        if (!ValueKeys.KEY.matcher(name).matches()) {
            throw in.mistake(start, usage);
        }
        return name;
    }

    private static String label(Cursor in, String usage) {
        if (in.isDone()) {
            throw in.mistake(usage);
        }
        return IconText.label(in);
    }
}
