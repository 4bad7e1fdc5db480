package org.oledgateway.support.json;

import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import com.grack.nanojson.JsonReader;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Texts;

/** Reads JSON as devices write it: a failed sensor's bare {@code nan} or {@code inf} counts as {@code null}. */
public final class Json {
    /** The parser is recursive, and the stacks are small. */
    private static final int DEEPEST = 16;

    /** As printf, Python and Arduino ({@code ovf}) write them. */
    private static final Set<String> NOT_NUMBERS = Set.of("nan", "inf", "infinity", "ovf");

    private Json() {}

    /** Gives a map, a list, a string, a number, a boolean or null; throws if the JSON is broken. */
    public static @Nullable Object parse(String text) {
        try {
            return JsonParser.any().from(standard(text));
        } catch (JsonParserException e) {
            throw new IllegalArgumentException("its JSON is " + brokenAt(e), e);
        }
    }

    /**
     * Reads a form: a standard JSON object of strings, numbers and booleans, in which null is empty text. It is read as
     * a stream, because the map that {@link #parse} gives would hide a key that is given twice.
     */
    public static Map<String, String> fields(String json) {
        String expected = "expected a JSON object of strings, numbers and booleans";
        Map<String, String> fields = new LinkedHashMap<>();
        Set<String> keys = new HashSet<>();
        try {
            JsonReader reader = JsonReader.from(json);
            reader.object();
            while (reader.next()) {
                String key = reader.key();
                if (!keys.add(key.strip().toLowerCase(Locale.ROOT))) {
                    throw new IllegalArgumentException(Texts.quote(key) + " is given twice");
                }
                fields.put(
                        key,
                        switch (reader.current()) {
                            case STRING, NUMBER, BOOLEAN -> String.valueOf(reader.value());
                            case NULL -> "";
                            default -> throw new IllegalArgumentException(Texts.quote(key) + " is nested: " + expected);
                        });
            }
            // Unlike the reader, the parser objects to whatever follows the object.
            JsonParser.object().from(json);
        } catch (JsonParserException e) {
            throw new IllegalArgumentException(expected + ", but it is " + brokenAt(e), e);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(expected + ", but a number in it is broken", e);
        }
        return fields;
    }

    /** The text of a string, number or boolean; empty for null. */
    public static String text(@Nullable Object json) {
        if (json == null || (json instanceof Double number && number.isInfinite())) {
            return "";
        }
        String text = json.toString();
        if (json instanceof Double && text.equals("-0.0")) {
            return "0";
        }
        return json instanceof Double && text.contains("E")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    private static String brokenAt(JsonParserException failure) {
        return "broken at line " + failure.getLinePosition() + ", character " + failure.getCharPosition();
    }

    /** Replaces the words that JSON lacks, and refuses deep nesting before the parser meets it. */
    private static String standard(String text) {
        var json = new StringBuilder(text.length());
        int depth = 0;
        for (int start = 0; start < text.length(); ) {
            char first = text.charAt(start);
            int end = first == '"' ? endOfString(text, start) : endOfWord(text, start);
            depth += first == '{' || first == '[' ? 1 : first == '}' || first == ']' ? -1 : 0;
            if (depth > DEEPEST) {
                throw new IllegalArgumentException("its JSON is nested more than " + DEEPEST + " deep");
            }
            if (first != '"' && end - start > 2 && isNotANumber(text.substring(start, end))) {
                json.append("null");
            } else {
                json.append(text, start, end);
            }
            start = end;
        }
        return json.toString();
    }

    private static boolean isNotANumber(String word) {
        boolean signed = word.startsWith("-") || word.startsWith("+");
        return NOT_NUMBERS.contains(word.substring(signed ? 1 : 0).toLowerCase(Locale.ROOT));
    }

    private static int endOfString(String text, int start) {
        int end = start + 1;
        while (end < text.length() && text.charAt(end) != '"') {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        return Math.min(end + 1, text.length());
    }

    /** A character that begins no word stands by itself. */
    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return Math.max(end, start + 1);
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '-' || c == '+' || c == '.';
    }
}
