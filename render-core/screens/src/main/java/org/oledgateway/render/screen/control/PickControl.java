package org.oledgateway.render.screen.control;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionParser;
import org.oledgateway.render.values.expression.Truth;

/**
 * {@code {pick KEY from LIST [FIELD]}} is a choice among a list's items, or that field of them.
 *
 * @param field with a dot before it; empty for the item itself
 */
record PickControl(String target, String list, String field) implements Control {
    private static final int MOST_OPTIONS = 200;

    static Control parse(Cursor in) {
        String key = ExpressionParser.key(in);
        if (!in.takeToken("from")) {
            throw in.mistake("pick needs a key and a list, as in {pick ssid from networks name}");
        }
        String list = ExpressionParser.key(in);
        String field = in.isDone() ? "" : ExpressionParser.key(in);
        return new PickControl(key, list, field.isEmpty() || field.startsWith(".") ? field : "." + field);
    }

    @Override
    public boolean setsValue() {
        return true;
    }

    @Override
    public Control bind(Readings readings) {
        Set<ChoiceControl.Option> options = new LinkedHashSet<>();
        for (String item : readings.items(list)) {
            String text = options.size() < MOST_OPTIONS ? Truth.known(readings.value(item + field)) : null;
            if (text != null) {
                options.add(ChoiceControl.Option.plain(text));
            }
        }
        return new ChoiceControl(target, List.copyOf(options), List.of());
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.ofValue(Look.Shape.VALUE, value, List.of());
    }

    /** There is nothing to choose from until it is bound to its list. */
    @Override
    public void press(@Nullable String value, Actions actions) {}
}
