package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.format.ValueFormat;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.values.Items;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Expression;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.render.values.expression.Truth;

/**
 * What tells a list's item from the others, wherever it moves. An array says nothing of that, so it is found from the
 * values by which the row names the item, as opposed to those that it shows as the item's readings.
 *
 * @param text as a person reads it
 * @param identity stays the same through new readings, and differs for another item
 */
record ItemName(String text, String identity) {
    static final ItemName NONE = new ItemName("", "");

    private static final Pattern NUMBERING = Pattern.compile(
            "\\.|.*([._-](?i:id|n|no|nr|num|index)|Id|No|(?i:name|number|code|slot|channel|port|address|serial))");
    private static final Pattern STATE = Pattern.compile("(?i).*(state|status)");
    private static final Pattern IN_ARRAY = Pattern.compile(".*\\.\\d+(\\..*)?");

    /** For a row outside a list. One that is labelled by an array's item, as in {@code {pumps.0.name}}, follows that, as a button does the words in its own label. */
    static ItemName ofRow(Row row, Readings readings) {
        String label =
                naming(row.left(), row, readings, key -> IN_ARRAY.matcher(key).matches());
        return new ItemName("", label + naming(labelParts(row), row, readings, key -> true));
    }

    /** Null if the row has no value that names the item. */
    static @Nullable ItemName named(Row row, ItemReadings item) {
        String text = naming(row.left(), row, item, ItemName::isField);
        text = text.isEmpty() ? naming(row.parts(), row, item, ItemName::isField) : text;
        text = text.isEmpty()
                ? naming(
                        labelParts(row).stream()
                                .filter(part -> !(part instanceof Part.Fixed))
                                .toList(),
                        row,
                        item,
                        ItemName::isField)
                : text;
        return text.isEmpty() ? null : new ItemName(text, text + "\n" + item.value(".id"));
    }

    /**
     * For an item that has no name, or shares it with another. In an array it is then the same only while nothing
     * that could tell has changed.
     */
    static ItemName byPlace(Row row, ItemReadings item, int listLength) {
        List<Item> shown = new ArrayList<>();
        for (Part part :
                Stream.concat(row.parts().stream(), labelParts(row).stream()).toList()) {
            if (part instanceof Part.Fixed || (part instanceof Part.Value value && !isSet(value, row))) {
                part.read(item, shown);
            }
        }

        String key = item.item();
        String label = tidy(Item.Words.join(shown));
        boolean inArray = Items.isIndex(key, key.lastIndexOf('.') + 1);
        return new ItemName(label.isEmpty() ? key : label, inArray ? key + "\n" + listLength + "\n" + label : key);
    }

    /** The fixed words and the naming values, without readings and their units. Empty if no value names anything. */
    private static String naming(List<Part> parts, Row row, Readings readings, Predicate<String> isOfItem) {
        var text = new StringBuilder();
        boolean named = false;
        boolean afterReading = false;
        for (Part part : parts) {
            if (part instanceof Part.Fixed fixed && fixed.item() instanceof Item.Words words) {
                text.append(afterReading ? " " : words.text());
                continue;
            }
            String name = part instanceof Part.Value value ? nameIn(value, row, readings, isOfItem) : null;
            text.append(name == null ? " " : name);
            named |= name != null;
            afterReading = name == null;
        }
        return named ? tidy(text) : "";
    }

    /** Null if the value is a reading: a sum, a state, what a control sets, or a number that does not number the item. */
    private static @Nullable String nameIn(Part.Value value, Row row, Readings readings, Predicate<String> isOfItem) {
        if (!(value.expression() instanceof Expression.Key key) || !isOfItem.test(key.name()) || isSet(value, row)) {
            return null;
        }
        String text = Truth.known(value.text(readings));
        if (text == null || NUMBERING.matcher(key.name()).matches()) {
            return text;
        }
        boolean reading = !(value.format() instanceof ValueFormat.AsItIs)
                || Numbers.exactMeasure(text) != null
                || Numbers.secondOfDay(text) >= 0
                || Truth.ofState(text) != Truth.UNKNOWN
                || STATE.matcher(key.name()).matches();
        return reading ? null : text;
    }

    private static boolean isSet(Part.Value value, Row row) {
        for (Part part : row.parts()) {
            if (part instanceof Part.Input input
                    && input.control().setsValue()
                    && value.expression()
                            .equals(new Expression.Key(input.control().target()))) {
                return true;
            }
        }
        return false;
    }

    private static List<Part> labelParts(Row row) {
        List<Part> parts = new ArrayList<>();
        for (Part part : row.parts()) {
            if (part instanceof Part.Input input) {
                parts.addAll(input.control().labelParts());
            }
        }
        return parts;
    }

    private static boolean isField(String key) {
        return key.startsWith(".");
    }

    /** Without icons, and with single blanks. */
    private static String tidy(CharSequence text) {
        var plain = new StringBuilder();
        text.codePoints().forEach(letter -> plain.appendCodePoint(Icons.isIcon(letter) ? ' ' : letter));
        return plain.toString().strip().replaceAll("\\s+", " ");
    }
}
