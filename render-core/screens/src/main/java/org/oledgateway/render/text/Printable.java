package org.oledgateway.render.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns any text into one code point for each character that its reader sees. */
public final class Printable {
    private static final char FIRST_HALF_WIDTH = 0xFF61;
    private static final char LAST_HALF_WIDTH = 0xFF9F;
    private static final int HIRAGANA_TO_KATAKANA = 0x60;

    /** Loaded only for text that is not plain. */
    private static final class Tables {
        static final Pattern CHARACTER = Pattern.compile("[\\uFF61-\\uFF9F]|\\X");
        static final String FULL_WIDTH_KANA = fullWidthKana();

        private static String fullWidthKana() {
            var narrow = new StringBuilder();
            for (char letter = FIRST_HALF_WIDTH; letter <= LAST_HALF_WIDTH; letter++) {
                narrow.append(letter);
            }
            return Normalizer.normalize(narrow, Normalizer.Form.NFKD);
        }
    }

    private Printable() {}

    /**
     * Composes accents, spells out compatibility signs such as ℃, makes control characters blanks, and keeps only the
     * head of a sequence such as an emoji.
     */
    public static String of(String text) {
        if (isPlain(text)) {
            return text;
        }
        var printable = new StringBuilder();
        Matcher character = Tables.CHARACTER.matcher(Normalizer.normalize(text, Normalizer.Form.NFC));
        while (character.find()) {
            int head = character.group().codePointAt(0);
            if (Character.isISOControl(head) || Character.isSpaceChar(head)) {
                printable.append(' ');
            } else if (isCompatibilitySign(head)) {
                printable.append(spelledOut(head));
            } else if (Character.getType(head) != Character.FORMAT) {
                printable.appendCodePoint(
                        Icons.isIcon(head) || Character.getType(head) == Character.SURROGATE ? 0xFFFD : head);
            }
        }
        return printable.toString();
    }

    /** With both kinds of kana as the half-width katakana that fit a character cell. */
    public static String halfWidth(String text) {
        StringBuilder narrow = null;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= 0x3001 && letter <= 0x30FC) {
                narrow = narrow == null ? new StringBuilder(text.substring(0, i)) : narrow;
                char katakana = letter >= 0x3041 && letter <= 0x3096 ? (char) (letter + HIRAGANA_TO_KATAKANA) : letter;
                String parts = Normalizer.normalize(String.valueOf(katakana), Normalizer.Form.NFD);
                for (int j = 0; j < parts.length(); j++) {
                    int place = Tables.FULL_WIDTH_KANA.indexOf(parts.charAt(j));
                    narrow.append(place < 0 ? parts.charAt(j) : (char) (FIRST_HALF_WIDTH + place));
                }
            } else if (narrow != null) {
                narrow.append(letter);
            }
        }
        return narrow == null ? text : narrow.toString();
    }

    /** Fractions and circled numbers are not among them: spelled out beside a digit they would make a wrong number. */
    private static boolean isCompatibilitySign(int codePoint) {
        return (codePoint >= 0x2100 && codePoint <= 0x214F && codePoint != '™')
                || (codePoint >= 0x2160 && codePoint <= 0x217F) // Roman numerals
                || (codePoint >= 0x3300 && codePoint <= 0x3357) // units in katakana
                || (codePoint >= 0x3371 && codePoint <= 0x33DF) // units in letters
                || (codePoint >= 0xF900 && codePoint <= 0xFB06) // variants of ideographs, and ligatures
                || (codePoint >= 0xFF01 && codePoint <= 0xFF5E) // full-width ASCII
                || (codePoint >= 0xFFE0 && codePoint <= 0xFFE6);
    }

    private static String spelledOut(int sign) {
        String letters = Normalizer.normalize(Character.toString(sign), Normalizer.Form.NFKC);
        boolean unit = sign >= 0x3371 && sign <= 0x33DF;
        return unit ? letters.replace('2', '²').replace('3', '³').replace('∕', '/') : letters;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || (letter > '~' && letter < '®') || letter >= 0x300) {
                return false;
            }
        }
        return true;
    }
}
