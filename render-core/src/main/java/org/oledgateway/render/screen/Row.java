package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A row as it was written: the parts before its {@code |}, and those after. */
record Row(List<Part> left, List<Part> right) {
    static final Row EMPTY = new Row(List.of(), List.of());

    List<Part> parts() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    Line read(Readings readings) {
        return new Line(read(left, readings), read(right, readings));
    }

    private static List<Item> read(List<Part> parts, Readings readings) {
        List<Item> items = new ArrayList<>(parts.size());
        for (Part part : parts) {
            items.add(part.read(readings));
        }
        return items;
    }
}
