package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Condition;

/**
 * A row as it was written.
 *
 * @param number 0 for the title
 * @param condition null if it is always there
 * @param each null if it is no list
 * @param columns the parts between its {@code |}; two at least
 * @param operands how many keys, numbers and words for states it has
 */
public record Row(
        int number,
        @Nullable Condition condition,
        @Nullable Each each,
        Accents accents,
        List<List<Part>> columns,
        int operands) {
    public static final Row NO_TITLE = new Row(0, null, null, Accents.NONE, List.of(List.of(), List.of()), 0);

    /** When a row is highlighted, and when it blinks; null for never. */
    public record Accents(
            @Nullable Condition highlight, @Nullable Condition blink) {
        public static final Accents NONE = new Accents(null, null);

        /** Null if it has neither. */
        public Line.@Nullable Emphasis read(Readings readings) {
            return highlight == null && blink == null
                    ? null
                    : new Line.Emphasis(
                            highlight != null,
                            highlight != null && highlight.holds(readings),
                            blink != null && blink.holds(readings));
        }
    }

    /**
     * The list that a row is repeated for.
     *
     * @param filter what an item must meet to get a row
     */
    public record Each(String key, @Nullable Condition filter) {
        public boolean admits(ItemReadings item) {
            return filter == null || filter.holds(item);
        }

        boolean hasRows(Readings readings) {
            for (String item : readings.items(key)) {
                if (admits(new ItemReadings(readings, item))) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Its key in the screen's settings. */
    public String key() {
        return number == 0 ? "title" : "row." + number;
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        columns.forEach(parts::addAll);
        return parts;
    }

    /** Its first column. */
    List<Part> left() {
        return columns.get(0);
    }

    boolean hasControls() {
        for (Part part : parts()) {
            if (part instanceof Part.Input) {
                return true;
            }
        }
        return false;
    }

    public boolean meetsCondition(Readings readings) {
        return condition == null || condition.holds(readings);
    }

    /** Whether it gives at least one line now. */
    boolean isPresent(Readings readings) {
        return meetsCondition(readings) && (each == null || each.hasRows(readings));
    }
}
