package org.oledgateway.render.values;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The items under a key. {@code alarms.2.text} belongs to the item {@code alarms.2} of {@code alarms}. */
public final class Items {
    private static final Pattern EMPTY = Pattern.compile("\\s*(\\[\\s*]|\\{\\s*})\\s*");

    private final String stem;
    private final Set<String> found = new TreeSet<>(this::compare);

    Items(String key) {
        stem = key + ".";
    }

    /** The items under {@code key} that any of {@code keys} belongs to: numbers in order, then names. */
    public static List<String> among(Collection<String> keys, String key) {
        var items = new Items(key);
        keys.forEach(items::add);
        return items.inOrder();
    }

    /** Whether a value's text is JSON's empty array or object. */
    public static boolean isEmptyList(@Nullable String text) {
        return text != null && EMPTY.matcher(text).matches();
    }

    /** Ignores a key that belongs to no item. */
    void add(String key) {
        if (key.startsWith(stem)) {
            int end = endOfName(key, stem.length());
            if (end > stem.length()) {
                found.add(key.substring(0, end));
            }
        }
    }

    List<String> inOrder() {
        return List.copyOf(found);
    }

    /** Whether the part of {@code key} from {@code start} to the next dot is all digits. */
    public static boolean isIndex(String key, int start) {
        int end = endOfName(key, start);
        for (int i = start; i < end; i++) {
            if (key.charAt(i) < '0' || key.charAt(i) > '9') {
                return false;
            }
        }
        return end > start;
    }

    private static int endOfName(String key, int start) {
        int dot = key.indexOf('.', start);
        return dot < 0 ? key.length() : dot;
    }

    private int compare(String one, String other) {
        boolean numbered = isIndex(one, stem.length());
        if (numbered != isIndex(other, stem.length())) {
            return numbered ? -1 : 1;
        }
        int order = numbered ? compareNumbers(digits(one), digits(other)) : one.compareToIgnoreCase(other);
        return order == 0 ? one.compareTo(other) : order;
    }

    private static int compareNumbers(String one, String other) {
        return one.length() == other.length() ? one.compareTo(other) : one.length() - other.length();
    }

    /** Without leading zeros. */
    private String digits(String item) {
        int start = stem.length();
        while (start < item.length() && item.charAt(start) == '0') {
            start++;
        }
        return item.substring(start);
    }
}
