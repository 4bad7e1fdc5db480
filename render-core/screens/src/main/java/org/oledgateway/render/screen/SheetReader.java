package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.values.Readings;

/** Fills in the rows of one screen at one moment. It bounds what values can make of them, to spare the heap. */
final class SheetReader {
    /** The lists of a screen share this much room, in characters. A row takes at least 80, so there are 200 at most. */
    private static final int LIST_ROOM = 16_000;

    private static final int ROOM_PER_ROW = 80;
    private static final int ROOM_PER_OPERAND = 8;

    private final Readings readings;
    private final List<Line> lines = new ArrayList<>();
    private long staleInMillis = Long.MAX_VALUE;
    private int listRoom = LIST_ROOM;

    private SheetReader(Readings readings) {
        this.readings = readings;
    }

    static Sheet read(Row title, List<Row> rows, @Nullable Font font, Readings readings) {
        var reader = new SheetReader(readings);
        Line heading = reader.line(title.meetsCondition(readings) ? title : Row.NO_TITLE, readings);
        for (Row row : rows) {
            reader.add(row);
        }
        return new Sheet(heading, reader.lines, font, reader.staleInMillis);
    }

    private void add(Row row) {
        if (!row.meetsCondition(readings)) {
            return;
        }
        Row.Each each = row.each();
        if (each != null) {
            addList(row, each);
            return;
        }
        Line line = line(
                row,
                row.hasControls() ? new ItemReadings(readings, "").named(ItemName.ofRow(row, readings)) : readings);
        if (!line.has(Item.Figure.class)) {
            lines.add(line);
            return;
        }
        // Each figure gets a line of its own, after the rest of its row.
        Line rest = line.without(Item.Figure.class);
        if (!rest.isEmpty()) {
            lines.add(rest);
        }
        for (Item item : line.items()) {
            if (item instanceof Item.Figure) {
                lines.add(Line.of(item));
            }
        }
    }

    /** A list that is cut short says how many items are left, so that it does not pass for whole. */
    private void addList(Row row, Row.Each each) {
        List<String> keys = readings.items(each.key());
        List<ItemReadings> items = new ArrayList<>();
        int unseen = 0;
        for (String key : keys) {
            var item = new ItemReadings(readings, key);
            if (each.admits(item)) {
                unseen++;
                if (items.size() < LIST_ROOM / ROOM_PER_ROW) {
                    items.add(item);
                }
            }
        }
        for (ItemReadings item : row.hasControls() ? named(row, items, keys.size()) : items) {
            if (listRoom > 0) {
                Line line = line(row, item);
                lines.add(line);
                listRoom -= Math.max(length(line.items()), Math.max(ROOM_PER_ROW, ROOM_PER_OPERAND * row.operands()));
                unseen--;
            }
        }
        if (unseen > 0) {
            lines.add(Line.of(new Words("+" + unseen + " ...", Kind.VALUE)));
        }
    }

    private static List<ItemReadings> named(Row row, List<ItemReadings> items, int listLength) {
        List<@Nullable ItemName> names = new ArrayList<>();
        items.forEach(item -> names.add(ItemName.named(row, item)));
        List<ItemReadings> named = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            ItemName name = names.get(i);
            boolean unique = names.indexOf(name) == names.lastIndexOf(name);
            named.add(items.get(i)
                    .named(name != null && unique ? name : ItemName.byPlace(row, items.get(i), listLength)));
        }
        return named;
    }

    private Line line(Row row, Readings values) {
        List<List<Item>> columns = new ArrayList<>(row.columns().size());
        for (List<Part> column : row.columns()) {
            columns.add(side(column, values));
        }
        return new Line(columns, row.accents().read(values));
    }

    /** Ends once the text has passed the limit of a line. */
    private List<Item> side(List<Part> parts, Readings values) {
        List<Item> items = new ArrayList<>(parts.size());
        for (int i = 0; i < parts.size() && length(items) <= Values.LONGEST_TEXT; i++) {
            parts.get(i).read(values, items);
            staleInMillis = Math.min(staleInMillis, parts.get(i).staleInMillis(values));
        }
        return items;
    }

    private static int length(List<Item> items) {
        int length = 0;
        for (Item item : items) {
            if (item instanceof Words words) {
                length += words.text().length();
            } else if (item instanceof Item.Code code) {
                length += code.text().length();
            } else if (item instanceof Item.Interactive control
                    && control.look().text() != null) {
                length += control.look().text().length();
            }
        }
        return length;
    }
}
