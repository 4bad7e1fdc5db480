package org.oledgateway.render.screen.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.screen.syntax.IconText;
import org.oledgateway.render.screen.syntax.RowParser;
import org.oledgateway.render.screen.syntax.ValueParser;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;

/**
 * The label of a button, which may hold icons and values.
 *
 * @param text printable
 * @param parts empty if it holds no value
 */
record Label(String text, List<Part> parts) {
    private static final int MOST_VALUES = 5;

    static Label of(String text) {
        return new Label(text, List.of());
    }

    /** Reads all that is left. A null {@code language} is the gateway's. */
    static Label parse(Cursor in, String usage, @Nullable Locale language) {
        if (in.isDone()) {
            throw in.mistake(usage);
        }
        List<Part> parts = new ArrayList<>();
        String text = IconText.upToValue(in);
        while (in.hasNext()) {
            if (parts.size() == 2 * MOST_VALUES) {
                throw in.mistake("a label may have up to " + MOST_VALUES + " values");
            }
            Cursor inside = in.braces();
            if (RowParser.RESERVED.contains(inside.peekToken().toLowerCase(Locale.ROOT))) {
                throw inside.mistake("only values and {icon NAME} may stand in a label");
            }
            parts.add(fixed(text));
            parts.add(ValueParser.parse(inside, Item.Kind.VALUE, language));
            text = IconText.upToValue(in);
        }
        if (parts.isEmpty()) {
            return of(text);
        }
        parts.add(fixed(text));
        return new Label("", List.copyOf(parts));
    }

    Label bind(Readings readings) {
        if (parts.isEmpty()) {
            return this;
        }
        List<Item> items = new ArrayList<>();
        parts.forEach(part -> part.read(readings, items));
        return of(Item.Words.join(items).strip());
    }

    private static Part fixed(String text) {
        return new Part.Fixed(new Item.Words(text, Item.Kind.FIXED));
    }
}
