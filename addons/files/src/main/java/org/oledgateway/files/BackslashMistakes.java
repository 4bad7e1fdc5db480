package org.oledgateway.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Finds backslashes that are legal in a properties file but were probably meant as themselves. A note names the key and
 * the line, and nothing of the value, which may be a password.
 */
final class BackslashMistakes {
    /** A file of nothing but backslashes gets no flood of notes. */
    private static final int MOST_NOTES = 10;
    /** Programs that write properties files escape these characters, so a backslash before one is no mistake. */
    private static final String DELIBERATE = "\\u=:#!\" ";

    private static final String REMEDY = "; write a backslash as \\\\";

    private BackslashMistakes() {}

    /** Each note reads {@code KEY: text}. */
    static List<String> in(List<Line> lines) {
        List<String> notes = new ArrayList<>();
        for (Line line : lines) {
            if (line.written().indexOf('\\') >= 0) {
                notes.addAll(in(line));
            }
        }
        return List.copyOf(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
    }

    private static List<String> in(Line line) {
        String[] parts = line.written().split("\\r{0,2}\\n|\\r", -1);
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            int number = line.number() + i;
            String lead = line.key().toLowerCase(Locale.ROOT) + ": line " + number;
            if (losesABackslash(parts[i])) {
                notes.add(lead + " has a single backslash, which is dropped or changes the next letter" + REMEDY);
            }
            if (Line.isContinued(parts[i])) {
                String next = i + 1 < parts.length ? parts[i + 1].strip() : "";
                if (next.isEmpty()) {
                    notes.add(lead + " ends in a backslash, which is dropped" + REMEDY);
                } else if (endsInADrive(parts[i]) || looksLikeALineOfItsOwn(next)) {
                    notes.add(
                            lead + " ends in a backslash, so line " + (number + 1) + " is part of its value" + REMEDY);
                }
            }
        }
        return notes;
    }

    private static boolean losesABackslash(String text) {
        for (int i = text.indexOf('\\'); i >= 0 && i + 1 < text.length(); i = text.indexOf('\\', i + 2)) {
            if (DELIBERATE.indexOf(text.charAt(i + 1)) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the text ends in a Windows drive, such as {@code D:\}. */
    private static boolean endsInADrive(String text) {
        return Pattern.matches("(?s)(.*\\W)?[A-Za-z]:\\\\", text);
    }

    private static boolean looksLikeALineOfItsOwn(String text) {
        return Pattern.matches("(?s)#.*|[\\w.-]+\\s*=.*", text);
    }
}
