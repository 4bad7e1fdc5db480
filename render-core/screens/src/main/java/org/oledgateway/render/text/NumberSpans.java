package org.oledgateway.render.text;

/** Finds the numbers in a line, so that none is cut or broken unnoticed. */
public final class NumberSpans {
    /** Any word this short after a number is taken for its unit. To keep another with it does no harm. */
    private static final int LONGEST_UNIT = 5;

    private NumberSpans() {}

    /**
     * For each place from before the first letter to after the last, whether it is inside a number. A number has its
     * sign, separators and exponent; a date, a time of day and an IPv4 address count as one.
     */
    public static boolean[] of(int[] letters) {
        boolean[] inside = new boolean[letters.length + 1];
        for (int i = 1; i < letters.length; i++) {
            if (!isDigit(letters[i])) {
                continue;
            }
            int start = i;
            int before = letters[i - 1];
            if (isDigit(before)) {
                start--;
            } else if (before == '.' || before == ',' || before == ':' || before == '\'') {
                boolean between = i > 1 && isDigit(letters[i - 2]);
                start -= between ? 2 : before == '.' ? 1 : 0;
            } else if (before == ' ' && partsThousands(letters, i - 1)) {
                start -= 2;
            }
            if (start > 0 && isSign(letters[start - 1])) {
                start -= start > 1 && isDigit(letters[start - 2]) ? 2 : 1;
            }
            if (start > 1 && (letters[start - 1] | 0x20) == 'e' && isDigit(letters[start - 2])) {
                start -= 2;
            }
            for (int place = start + 1; place <= i; place++) {
                inside[place] = true;
            }
        }
        return inside;
    }

    /** Whether this blank stands between a number and its unit, or inside a duration such as {@code 1h 59m}. */
    public static boolean joinsUnit(int[] letters, int blank) {
        if (blank == 0 || blank + 1 >= letters.length || letters[blank] != ' ' || letters[blank + 1] == ' ') {
            return false;
        }
        int end = blank + 1;
        while (end < letters.length && letters[end] != ' ') {
            end++;
        }
        int before = letters[blank - 1];
        if (isDigit(letters[blank + 1])) {
            return blank > 1
                    && isDigit(letters[blank - 2])
                    && "dhm".indexOf(before) >= 0
                    && "hms".indexOf(letters[end - 1]) >= 0;
        }
        int length = end - blank - 1 - (",.;:!?)".indexOf(letters[end - 1]) >= 0 ? 1 : 0);
        boolean dashes = before == '-' && blank > 1 && letters[blank - 2] == '-';
        return (isDigit(before) || dashes) && length <= LONGEST_UNIT;
    }

    public static boolean isDigit(int letter) {
        return letter >= '0' && letter <= '9';
    }

    /** Whether this blank has the first digits of a whole number before it, and a group of three after it. */
    private static boolean partsThousands(int[] letters, int blank) {
        int start = blank;
        while (start > 0 && isDigit(letters[start - 1])) {
            start--;
        }
        int end = blank + 1;
        while (end < letters.length && isDigit(letters[end])) {
            end++;
        }
        boolean fraction = start > 0 && ".,:".indexOf(letters[start - 1]) >= 0;
        return start < blank && blank - start <= 3 && !fraction && end - blank - 1 == 3;
    }

    private static boolean isSign(int letter) {
        return letter == '-' || letter == '+' || letter == '−' || letter == '±' || letter == '–';
    }
}
