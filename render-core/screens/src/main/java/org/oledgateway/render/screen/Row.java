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
 * @param left the parts before its {@code |}
 * @param operands how many keys, numbers and words for states it has
 */
public record Row(
        int number,
        @Nullable Condition condition,
        @Nullable Each each,
        List<Part> left,
        List<Part> right,
        int operands) {
    public static final Row NO_TITLE = new Row(0, null, null, List.of(), List.of(), 0);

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
        List<Part> parts = new ArrayList<>(left);
        parts.addAll(right);
        return parts;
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
