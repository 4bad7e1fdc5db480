package org.oledgateway.render.values.expression;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers in values. They have a decimal point or comma, and no separators for thousands. */
public final class Numbers {
    /** Without an exponent, a number of up to this many characters is well within a double's range. */
    private static final int SAFE_LENGTH = 100;

    private static final int LONGEST_UNIT = 16;
    /** A unit begins with a letter or one of these. */
    private static final String UNIT_SIGNS = "°%‰℃℉/\"'$€£¥";

    private Numbers() {}

    /** NaN if the text is missing or is not just a finite number. */
    public static double parse(@Nullable String text) {
        return toDouble(exact(text));
    }

    /** As {@link #parse}, but a unit may follow the number, as in {@code 85.3 °C}. */
    public static double measure(@Nullable String text) {
        return toDouble(exactMeasure(text));
    }

    /** As {@link #parse}, with no rounding, and null for NaN. */
    public static @Nullable BigDecimal exact(@Nullable String text) {
        String number = text == null ? "" : text.strip();
        return lengthOfNumber(number) == number.length() ? decimal(number) : null;
    }

    /** As {@link #measure}, with no rounding, and null for NaN. */
    public static @Nullable BigDecimal exactMeasure(@Nullable String text) {
        String measure = text == null ? "" : text.strip();
        int length = lengthOfNumber(measure);
        boolean hexadecimal = measure.regionMatches(true, 0, "0x", 0, 2);
        return !hexadecimal && isUnit(measure.substring(length).stripLeading())
                ? decimal(measure.substring(0, length))
                : null;
    }

    /** What follows the number that the text begins with. */
    static String unit(String text) {
        String measure = text.strip();
        return measure.substring(lengthOfNumber(measure)).stripLeading();
    }

    /** Whether a letter follows the number at once, as in {@code 4G}: that is not equal to 4. */
    static boolean looksLikeName(String text) {
        String name = text.strip();
        int length = lengthOfNumber(name);
        return length < name.length() && Character.isLetter(name.charAt(length));
    }

    /** The seconds since midnight of {@code 22:00} or {@code 6:30:15}; -1 if the text is no time of day. */
    public static int secondOfDay(String text) {
        String time = text.strip();
        int colon = digits(time, 0);
        int length = time.length() - colon;
        if (colon < 1 || colon > 2 || (length != 3 && length != 6)) {
            return -1;
        }
        int seconds = Integer.parseInt(time, 0, colon, 10) * 3600;
        for (int at = colon, unit = 60; at < time.length(); at += 3, unit = 1) {
            if (time.charAt(at) != ':' || digits(time, at + 1) != at + 3 || time.charAt(at + 1) > '5') {
                return -1;
            }
            seconds += Integer.parseInt(time, at + 1, at + 3, 10) * unit;
        }
        return seconds <= 24 * 3600 ? seconds : -1;
    }

    private static double toDouble(@Nullable BigDecimal number) {
        return number == null ? Double.NaN : number.doubleValue();
    }

    /** Only what a double can hold, since an extreme exponent would make the arithmetic on it endless. */
    private static @Nullable BigDecimal decimal(String number) {
        if (number.isEmpty()) {
            return null;
        }
        String plain = number.replace(',', '.');
        if (plain.length() <= SAFE_LENGTH && plain.indexOf('e') < 0 && plain.indexOf('E') < 0) {
            return new BigDecimal(plain);
        }
        double rough = Double.parseDouble(plain);
        if (rough == 0) {
            return BigDecimal.ZERO;
        }
        return Double.isFinite(rough) ? new BigDecimal(plain) : null;
    }

    /** Of the number that the text begins with; 0 if there is none. */
    private static int lengthOfNumber(String text) {
        int start = isAt(text, 0, "+-") ? 1 : 0;
        int end = digits(text, start);
        boolean whole = end > start;
        if (isAt(text, end, whole ? ".," : ".")) {
            end = digits(text, end + 1);
        }
        if (!whole && end <= start + 1) {
            return 0;
        }
        int exponent = isAt(text, end + 1, "+-") ? end + 2 : end + 1;
        return isAt(text, end, "eE") && digits(text, exponent) > exponent ? digits(text, exponent) : end;
    }

    /** Digits make it something else, such as {@code 3d 4h}, unless they are the power in {@code m3/h}. */
    private static boolean isUnit(String text) {
        if (text.isEmpty()) {
            return true;
        }
        if (text.length() > LONGEST_UNIT || !(Character.isLetter(text.charAt(0)) || isAt(text, 0, UNIT_SIGNS))) {
            return false;
        }
        for (int i = 1; i < text.length(); i++) {
            boolean power = isAt(text, i, "23")
                    && isAt(text, i - 1, "mst")
                    && (i + 1 == text.length() || isAt(text, i + 1, "/"));
            if (Character.isDigit(text.charAt(i)) && !power) {
                return false;
            }
        }
        return true;
    }

    /** Where the digits that begin at {@code from} end. */
    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static boolean isAt(String text, int index, String characters) {
        return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
    }
}
