package org.oledgateway.render.screen;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.ValueKeys;

/** The {@code when} of a screen: a key, alone or compared with a number or a word. A missing value never meets it. */
record Condition(String key, String operator, String operand) {
    private static final Pattern FORM =
            Pattern.compile("(" + ValueKeys.KEY.pattern() + ")(?:\\s*+(<=|>=|!=|==?+|<|>)\\s*+([^<>=].*))?");
    private static final Set<String> FALSE = Set.of("false", "off", "no");

    static Condition parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw Settings.wrong("when", text, "a key, alone or with = != < <= > >= and a value, as in cpu > 80");
        }
        if (form.group(2) == null) {
            return new Condition(form.group(1), "", "");
        }
        if (!form.group(2).matches("[=!]=?") && Double.isNaN(Numbers.parse(form.group(3)))) {
            throw Settings.wrong("when", text, "a number after " + form.group(2));
        }
        return new Condition(form.group(1), form.group(2), form.group(3));
    }

    boolean holds(Readings readings) {
        String value = readings.value(key);
        if (value == null) {
            return false;
        }
        double number = Numbers.parse(value);
        double limit = Numbers.parse(operand);
        boolean same = number == limit || value.strip().equalsIgnoreCase(operand);
        return switch (operator) {
            case "" -> number != 0 && !FALSE.contains(value.strip().toLowerCase(Locale.ROOT));
            case "<" -> number < limit;
            case "<=" -> number <= limit;
            case ">" -> number > limit;
            case ">=" -> number >= limit;
            case "!=" -> !same;
            default -> same;
        };
    }
}
