package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;

/**
 * A row with its values filled in.
 *
 * @param columns two at least: the first stands at the left, and the last at the right
 * @param emphasis null if the row can never stand out
 */
public record Line(List<List<Item>> columns, @Nullable Emphasis emphasis) {
    public static final Line EMPTY = new Line(List.of(List.of(), List.of()), null);

    /**
     * How a row stands out now.
     *
     * @param mayHighlight whether room has to be kept for a highlight
     */
    public record Emphasis(boolean mayHighlight, boolean highlighted, boolean blinking) {}

    public static Line of(Item item) {
        return new Line(List.of(List.of(item), List.of()), null);
    }

    /** A line of printable text. */
    public static Line of(String text) {
        return of(new Words(text, Kind.VALUE));
    }

    public List<Item> items() {
        List<Item> items = new ArrayList<>();
        columns.forEach(items::addAll);
        return items;
    }

    public boolean has(Class<? extends Item> type) {
        for (List<Item> column : columns) {
            for (Item item : column) {
                if (type.isInstance(item)) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return items().isEmpty();
    }

    public Line without(Class<? extends Item> type) {
        return new Line(
                columns.stream()
                        .map(column -> column.stream()
                                .filter(item -> !type.isInstance(item))
                                .toList())
                        .toList(),
                emphasis);
    }
}
