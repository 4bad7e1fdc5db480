package org.oledgateway.render.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
 * values by which the row names the item, as opposed to those that it shows as the item's readings. In doubt a value
 * counts as a name, since a press that is cancelled is better than one on the wrong item.
 *
 * @param text as a person reads it
 * @param identity stays the same through new readings, and differs for another item
 */
record ItemName(String text, String identity) {
    static final ItemName NONE = new ItemName("", "");

    private static final Part BLANK = new Part.Fixed(new Item.Words(" ", Item.Kind.FIXED));
    private static final Pattern NAME_FIELD = Pattern.compile(
            ".*([._-](?i:id|n|no|nr|num|index|text)|Id|No|(?i:name|title|label|ssid|number|code|slot|channel|port|address|serial))");
    private static final Pattern STATE_FIELD = Pattern.compile("(?i).*(state|status|mode)");
    private static final Pattern IN_ARRAY = Pattern.compile(".*\\.\\d+(\\..*)?");

    /** How sure it is that a value names its item. */
    private enum Role {
        READING,
        /** A whole number, such as a room's, which may as well be a reading. */
        NUMBER,
        /** A text in a field that may hold anything. */
        TEXT,
        NAME
    }

    /** For a row outside a list. It follows an array's item that it names, as in {@code {pumps.0.name}}, and its buttons' labels. */
    static ItemName ofRow(Row row, Readings readings) {
        var ofArrays = new Reader(row, readings, key -> IN_ARRAY.matcher(key).matches());
        var ofAny = new Reader(row, readings, key -> true);
        return new ItemName("", ofArrays.read(row.parts(), Role.TEXT) + ofAny.read(labelParts(row), Role.TEXT));
    }

    /** Null if nothing names the item. */
    static @Nullable ItemName named(Row row, ItemReadings item) {
        var reader = new Reader(row, item, key -> key.startsWith("."));
        List<Part> values = new ArrayList<>();
        for (Part part : allParts(row)) {
            if (part instanceof Part.Value) {
                values.addAll(List.of(part, BLANK));
            }
        }
        String names = reader.read(values, Role.NAME);
        String label = reader.read(row.left(), names.isEmpty() && isInArray(item) ? Role.NUMBER : Role.TEXT);
        for (List<Part> middle : row.columns().subList(1, row.columns().size() - 1)) {
            label = (label + " " + reader.read(middle, Role.TEXT)).strip();
        }
        String text = label.isEmpty() ? reader.read(values, Role.TEXT) : label;
        String id = item.value(".id");
        if (id == null && isInArray(item)) {
            return text.isEmpty() ? null : new ItemName(text, String.join("\n", text, names, "" + item.value(".name")));
        }
        return new ItemName(
                text.isEmpty() ? shown(row, item) : text,
                (isInArray(item) ? "" : item.item()) + "\n" + id + "\n" + names);
    }

    /** For an array's item that has no name, or shares it. It is the same only while nothing that could tell has changed. */
    static ItemName byPlace(Row row, ItemReadings item, int listLength) {
        String text = shown(row, item);
        return new ItemName(
                text, String.join("\n", item.item(), Integer.toString(listLength), text, "" + item.value(".name")));
    }

    /** All the row's words but those that its controls set, or else the item's key. */
    private static String shown(Row row, ItemReadings item) {
        List<Item> shown = new ArrayList<>();
        for (Part part : allParts(row)) {
            if (part instanceof Part.Fixed || (part instanceof Part.Value value && !isSet(value, row))) {
                part.read(item, shown);
            }
        }
        String text = tidy(Item.Words.join(shown));
        return text.isEmpty() ? item.item() : text;
    }

    private static boolean isInArray(ItemReadings item) {
        return Items.isIndex(item.item(), item.item().lastIndexOf('.') + 1);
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

    private static List<Part> allParts(Row row) {
        List<Part> parts = row.parts();
        parts.addAll(labelParts(row));
        return parts;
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

    /** Without icons, and with single blanks. */
    private static String tidy(CharSequence text) {
        var plain = new StringBuilder();
        text.codePoints().forEach(letter -> plain.appendCodePoint(Icons.isIcon(letter) ? ' ' : letter));
        return plain.toString().strip().replaceAll("\\s+", " ");
    }

    /** Reads the values of one row whose keys {@code isOfItem} accepts. */
    private record Reader(Row row, Readings readings, Predicate<String> isOfItem) {
        /**
         * The fixed words and the values of at least this role, without readings and their units. Of the numbers only the
         * first counts. Empty if no value does.
         */
        String read(List<Part> parts, Role least) {
            var text = new StringBuilder();
            Role needed = least;
            boolean named = false;
            boolean afterReading = false;
            for (Part part : parts) {
                if (part instanceof Part.Fixed fixed && fixed.item() instanceof Item.Words words) {
                    text.append(afterReading ? " " : words.text());
                    continue;
                }
                String shown = part instanceof Part.Value value ? Truth.known(value.text(readings)) : null;
                Role role = shown == null ? Role.READING : role((Part.Value) part, shown);
                afterReading = role.compareTo(needed) < 0;
                text.append(afterReading ? " " : shown);
                named |= !afterReading;
                needed = role == Role.NUMBER && needed == Role.NUMBER ? Role.TEXT : needed;
            }
            return named ? tidy(text) : "";
        }

        private Role role(Part.Value value, String shown) {
            if (!(value.expression() instanceof Expression.Key key)
                    || !isOfItem.test(key.name())
                    || isSet(value, row)) {
                return Role.READING;
            }
            if (NAME_FIELD.matcher(key.name()).matches()) {
                return Role.NAME;
            }
            if (!(value.format() instanceof ValueFormat.AsItIs)
                    || STATE_FIELD.matcher(key.name()).matches()) {
                return Role.READING;
            }
            if (shown.chars().allMatch(Character::isDigit)) {
                return Role.NUMBER;
            }
            boolean reading = Numbers.exactMeasure(shown) != null
                    || Numbers.secondOfDay(shown) >= 0
                    || Truth.ofState(shown) != Truth.UNKNOWN;
            return reading ? Role.READING : key.name().equals(".") ? Role.NAME : Role.TEXT;
        }
    }
}
