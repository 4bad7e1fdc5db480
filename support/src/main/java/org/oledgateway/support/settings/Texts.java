package org.oledgateway.support.settings;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Users' words in messages. */
public final class Texts {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_EDITS = 3;
    private static final int SHORTEST_ABBREVIATION = 3;
    private static final int MOST_LISTED = 12;

    private Texts() {}

    /** In quotes, shortened and on one line, so that it cannot forge a log line or steer a terminal. */
    public static String quote(String text) {
        return "'" + oneLine(shorten(text, LONGEST_QUOTE)) + "'";
    }

    /** With a blank for each control character. */
    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) || characters[i] == '\u2028' || characters[i] == '\u2029') {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    /** What a failure says, on one line. */
    public static String reason(Throwable failure) {
        String message = failure.getMessage();
        return oneLine(shorten(message == null ? failure.toString() : message, 1000));
    }

    /**
     * What to add to the refusal of an unknown {@code word}: the candidate that was probably meant, as "; the nearest
     * is X". If none is near, it lists the candidates, or is empty when they are too many.
     */
    public static String hint(String word, Collection<String> candidates) {
        Optional<String> nearest = nearest(word, candidates);
        if (nearest.isPresent()) {
            return "; the nearest is " + nearest.get();
        }
        return candidates.isEmpty() || candidates.size() > MOST_LISTED
                ? ""
                : "; expected one of " + String.join(", ", new TreeSet<>(candidates));
    }

    /** The candidate that {@code word} misspells or abbreviates, if there is one. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = shorten(word, LONGEST_QUOTE).toLowerCase(Locale.ROOT);
        String nearest = null;
        int fewest = Integer.MAX_VALUE;
        for (String candidate : new TreeSet<>(candidates)) {
            String name = candidate.toLowerCase(Locale.ROOT);
            int edits = edits(typed, name);
            boolean misspelt = edits <= Math.min(MOST_EDITS, Math.max(typed.length(), name.length()) / 3);
            if (edits < fewest && (misspelt || abbreviates(typed, name) || abbreviates(name, typed))) {
                nearest = candidate;
                fewest = edits;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Whether it is the start or the end of {@code whole}, or that with a few letters left out, as rst is of reset. */
    private static boolean abbreviates(String part, String whole) {
        int leftOut = whole.length() - part.length();
        return part.length() >= SHORTEST_ABBREVIATION
                && (whole.startsWith(part)
                        || whole.endsWith(part)
                        || (leftOut <= MOST_EDITS
                                && whole.indexOf(part.charAt(0)) == 0
                                && edits(part, whole) == leftOut));
    }

    /** With three dots in place of what lies beyond {@code length}. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "...";
    }

    /** How many letters must be added, dropped, replaced or exchanged with their neighbour. */
    private static int edits(String from, String to) {
        int[][] costs = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    costs[i][j] = i + j;
                    continue;
                }
                int replaced = costs[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                costs[i][j] = Math.min(replaced, Math.min(costs[i - 1][j], costs[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    costs[i][j] = Math.min(costs[i][j], costs[i - 2][j - 2] + 1);
                }
            }
        }
        return costs[from.length()][to.length()];
    }
}
