package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.oledgateway.content.Values;

/** A row as it was written: the parts before its {@code |}, and those after. */
record Row(List<Part> left, List<Part> right) {
    static final Row EMPTY = new Row(List.of(), List.of());

    List<Part> parts() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    Line read(Readings readings) {
        return new Line(read(left, readings), read(right, readings));
    }

    /** Ends once the text has passed the limit of a line, so that many long values cannot fill the heap. */
    private static List<Item> read(List<Part> parts, Readings readings) {
        List<Item> items = new ArrayList<>(parts.size());
        int length = 0;
        for (int i = 0; i < parts.size() && length <= Values.LONGEST_TEXT; i++) {
            Item item = parts.get(i).read(readings);
            length += item instanceof Item.Words words ? words.text().length() : 0;
            length += item instanceof Item.Code code ? code.text().length() : 0;
            items.add(item);
        }
        return items;
    }
}
