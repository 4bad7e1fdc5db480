package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;

/** A row with its values filled in: what stands at the left, and what at the right. */
public record Line(List<Item> left, List<Item> right) {
    public static Line of(Item item) {
        return new Line(List.of(item), List.of());
    }

    /** A line of printable text. */
    public static Line of(String text) {
        return of(new Words(text, Kind.VALUE));
    }

    public List<Item> items() {
        if (right.isEmpty() || left.isEmpty()) {
            return right.isEmpty() ? left : right;
        }
        List<Item> items = new ArrayList<>(left);
        items.addAll(right);
        return items;
    }

    public boolean has(Class<? extends Item> type) {
        for (Item item : items()) {
            if (type.isInstance(item)) {
                return true;
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return left.isEmpty() && right.isEmpty();
    }

    /** With the same change made to each side. */
    public Line map(UnaryOperator<List<Item>> change) {
        return new Line(change.apply(left), change.apply(right));
    }

    public Line without(Class<? extends Item> type) {
        return map(side -> side.stream().filter(item -> !type.isInstance(item)).toList());
    }
}
