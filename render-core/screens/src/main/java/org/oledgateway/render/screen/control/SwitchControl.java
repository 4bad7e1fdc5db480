package org.oledgateway.render.screen.control;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.format.StateWords;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.render.values.expression.Truth;

/**
 * {@code {switch KEY [as On/Off]}} turns a value over, in the value's own spelling, since its owner expects that.
 *
 * @param words null to show the value itself
 */
record SwitchControl(String target, @Nullable StateWords words) implements Control {
    private static final List<List<String>> PAIRS =
            List.of(List.of("on", "off"), List.of("true", "false"), List.of("yes", "no"), List.of("1", "0"));

    static Control parse(Cursor in) {
        return new SwitchControl(ExpressionParser.key(in), in.takeToken("as") ? StateWords.parse(in) : null);
    }

    @Override
    public boolean setsValue() {
        return true;
    }

    @Override
    public Look look(@Nullable String value) {
        boolean on = value != null && Truth.ofState(value) == Truth.TRUE;
        Look.Shape shape = on ? Look.Shape.SWITCH_ON : Look.Shape.SWITCH_OFF;
        if (words == null) {
            return Look.ofValue(shape, value, spellings(value));
        }
        return Look.ofValue(
                shape, value == null ? null : Objects.requireNonNullElse(words.wordFor(value), value), words.words());
    }

    /** A missing value becomes {@code true}. A word that has no opposite, such as {@code unavailable}, stays. */
    @Override
    public void press(@Nullable String value, Actions actions) {
        List<String> pair = spellings(value);
        double number = Numbers.parse(value);
        if (value == null) {
            actions.change("true");
        } else if (!Double.isNaN(number)) {
            actions.change(number == 0 ? "1" : "0");
        } else if (!pair.isEmpty()) {
            actions.change(pair.get(pair.get(0).equalsIgnoreCase(value.strip()) ? 1 : 0));
        }
    }

    /** The words for on and off in the letter case of this one; none if it is no such word. */
    private static List<String> spellings(@Nullable String value) {
        String word = value == null ? "" : value.strip();
        for (List<String> pair : PAIRS) {
            if (pair.contains(word.toLowerCase(Locale.ROOT))) {
                return List.of(inCaseOf(word, pair.get(0)), inCaseOf(word, pair.get(1)));
            }
        }
        return List.of();
    }

    private static String inCaseOf(String model, String word) {
        if (model.length() > 1 && Character.isUpperCase(model.charAt(1))) {
            return word.toUpperCase(Locale.ROOT);
        }
        return Character.isUpperCase(model.charAt(0))
                ? Character.toUpperCase(word.charAt(0)) + word.substring(1)
                : word;
    }
}
