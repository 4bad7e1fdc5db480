package org.oledgateway.render.screen.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.screen.Row;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.history.HistoryUse;

/**
 * A text with values in it, such as an alarm's. It also goes to logs and brokers, so it holds nothing but text.
 *
 * @param history what has to be recorded for it
 */
public record TextTemplate(List<Part> parts, Set<HistoryUse> history) {
    /** Reads it as a row. A mistake is an {@link IllegalArgumentException}. */
    public static TextTemplate parse(String text) {
        var in = new Cursor(text);
        // No file is ever read: a picture is refused before it is looked for.
        if (text.matches("(?is).*(?<!\\{)\\{\\s*(image|icon)\\b.*")) {
            throw notText();
        }
        Row row = new RowParser(in, 1, new ScreenFiles(Path.of("")).new Visit(), null).parse();
        List<Part> parts = new ArrayList<>();
        for (List<Part> column : row.columns()) {
            parts.addAll(column);
            parts.add(new Part.Fixed(new Item.Words(" ", Item.Kind.FIXED)));
        }
        if (row.condition() != null
                || row.each() != null
                || !row.accents().equals(Row.Accents.NONE)
                || !parts.stream().allMatch(Part::isWords)) {
            throw notText();
        }
        return new TextTemplate(parts, Set.copyOf(in.history()));
    }

    public String fill(Readings readings) {
        List<Item> items = new ArrayList<>();
        parts.forEach(part -> part.read(readings, items));
        return Item.Words.join(items).strip();
    }

    private static IllegalArgumentException notText() {
        return new IllegalArgumentException(
                "it takes words, values and {clock}, but no icon, widget, control, {if} or {each}");
    }
}
