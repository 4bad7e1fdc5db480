package org.oledgateway.render.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns any text into one code point for each character that its reader sees. */
public final class Printable {
    private static final Pattern CHARACTER = Pattern.compile("[\\uFF61-\\uFF9F]|\\X");
    private static final String FULL_WIDTH_KANA = Normalizer.normalize(
            IntStream.rangeClosed(0xFF61, 0xFF9F).mapToObj(Character::toString).collect(Collectors.joining()),
            Normalizer.Form.NFKD);

    private Printable() {}

    /** Composes accents, makes control characters blanks, and keeps only the head of a sequence such as an emoji. */
    public static String of(String text) {
        if (isPlain(text)) {
            return text;
        }
        var printable = new StringBuilder();
        Matcher character = CHARACTER.matcher(Normalizer.normalize(text, Normalizer.Form.NFC));
        while (character.find()) {
            int head = character.group().codePointAt(0);
            if (Character.isISOControl(head) || Character.isSpaceChar(head)) {
                printable.append(' ');
            } else if (Character.getType(head) != Character.FORMAT) {
                printable.appendCodePoint(
                        Icons.isIcon(head) || Character.getType(head) == Character.SURROGATE ? 0xFFFD : head);
            }
        }
        return printable.toString();
    }

    /** With katakana in the half-width forms that fit a character cell. */
    public static String halfWidth(String text) {
        var narrow = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < 0x3001 || letter > 0x30FC) {
                narrow.append(letter);
                continue;
            }
            Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                    .chars()
                    .forEach(part -> {
                        int place = FULL_WIDTH_KANA.indexOf(part);
                        narrow.appendCodePoint(place < 0 ? part : 0xFF61 + place);
                    });
        }
        return narrow.toString();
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
