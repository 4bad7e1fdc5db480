package org.oledgateway.support.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Users' words in messages. */
public final class Texts {
    private static final int LONGEST_QUOTE = 80;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private Texts() {}

    /** In quotes, shortened and on one line, so that it cannot forge a log line or steer a terminal. */
    public static String quote(String text) {
        return "'" + oneLine(shorten(text, LONGEST_QUOTE)) + "'";
    }

    /** With a blank for each control character. */
    public static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** What a failure says, on one line. */
    public static String reason(Throwable failure) {
        String message = failure.getMessage();
        return oneLine(shorten(message == null ? failure.toString() : message, 1000));
    }

    /** The candidate that takes the fewest edits to reach from {@code word}. */
    public static String nearest(String word, Collection<String> candidates) {
        String wanted = shorten(word, LONGEST_QUOTE).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .sorted()
                .min(Comparator.comparingInt(candidate -> edits(wanted, candidate.toLowerCase(Locale.ROOT))))
                .orElse("none");
    }

    private static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "...";
    }

    private static int edits(String from, String to) {
        int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, Math.min(costs[j], costs[j - 1]) + 1);
            }
        }
        return costs[to.length()];
    }
}
