package org.oledgateway.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.oledgateway.support.memory.HeapBytes;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.text.Encoding;

/** The content of a configuration file. It can be edited without disturbing the way in which it was written. */
final class Document {
    static final Document EMPTY = new Document(Encoding.PLAIN, List.of(), false, Map.of());

    private final Encoding encoding;
    private final List<Line> lines;
    private final boolean typed;
    private final Map<String, String> settings;

    private Document(Encoding encoding, List<Line> lines, boolean typed, Map<String, String> settings) {
        this.encoding = encoding;
        this.lines = lines;
        this.typed = typed;
        this.settings = settings;
    }

    /** The message of a refusal names the line. It holds no value, as that may be a password. */
    static Document parse(byte[] bytes) throws IOException {
        Encoding encoding = Encoding.of(bytes);
        List<Line> lines = Line.split(encoding.decode(bytes));
        List<Line> entries = lines.stream().filter(Line::isSetting).toList();
        // As in FileInstall, quotes are syntax only where every value has them.
        boolean typed = !entries.isEmpty() && entries.stream().allMatch(Line::isTyped);
        Map<String, Line> firsts = new HashMap<>();
        Map<String, String> settings = new LinkedHashMap<>();
        for (Line line : entries) {
            Line first = firsts.putIfAbsent(lower(line.key()), line);
            if (first == null) {
                settings.put(line.key(), line.value(typed));
            } else if (!first.value(typed).equals(line.value(typed))) {
                throw new IOException("line " + line.number() + ": " + Texts.quote(line.key())
                        + " already has another value on line " + first.number() + "; remove one of them");
            }
        }
        return new Document(encoding, lines, typed, settings);
    }

    /** The keys as they are spelled in the file, with their values. */
    Map<String, String> settings() {
        return settings;
    }

    /** Returns a note for each backslash that is legal but was probably not meant as an escape. */
    List<String> notes() {
        return BackslashMistakes.in(lines);
    }

    /** Whether there is not even a comment. */
    boolean isBlank() {
        return lines.stream().allMatch(line -> line.lead().isBlank());
    }

    /** False if a writer may well have more to add. */
    boolean looksFinished() {
        return !settings.isEmpty() && !lines.get(lines.size() - 1).end().isEmpty();
    }

    /** Returns what its settings count towards the folder's limit, which allows as much text in any script. */
    int weight() {
        return settings.entrySet().stream()
                .mapToInt(setting -> HeapBytes.ENTRY
                        + setting.getKey().length()
                        + setting.getValue().length())
                .sum();
    }

    byte[] bytes() {
        return encode(lines);
    }

    /** With exactly these settings, whose keys are in lower case. Empty values and the keys of frameworks stay. */
    Document with(Map<String, String> wanted) throws IOException {
        Map<String, String> present = new Settings(settings).own();
        Map<String, String> missing = new LinkedHashMap<>(wanted);
        List<Line> edited = new ArrayList<>();
        for (Line line : lines) {
            String key = lower(line.key());
            String value = wanted.get(key);
            missing.remove(key);
            if (Objects.equals(value, present.get(key))) {
                edited.add(line);
            } else if (value != null) {
                edited.add(line.with(Line.escape(value, encoding, typed)));
            }
        }
        missing.forEach((key, value) -> append(edited, key, value));
        return parse(encode(edited));
    }

    private void append(List<Line> edited, String key, String value) {
        String end = lines.isEmpty() || lines.get(0).end().isEmpty()
                ? "\n"
                : lines.get(0).end();
        if (!edited.isEmpty()) {
            Line last = edited.remove(edited.size() - 1);
            // A backslash at the very end of the file would swallow the new line.
            String ends =
                    (last.end().isEmpty() ? end : last.end()) + (last.written().endsWith("\\") ? end : "");
            edited.add(new Line(last.number(), last.lead(), last.key(), last.written(), ends));
        }
        edited.add(new Line(edited.size() + 1, key + " = ", key, Line.escape(value, encoding, typed), end));
    }

    private byte[] encode(List<Line> content) {
        return encoding.encode(content.stream()
                .map(line -> line.lead() + line.written() + line.end())
                .collect(Collectors.joining()));
    }

    private static String lower(String key) {
        return key.toLowerCase(Locale.ROOT);
    }
}
