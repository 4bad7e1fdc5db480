package org.oledgateway.render.text;

import java.text.Bidi;

/** The order in which the characters of a line with Hebrew stand on the glass, from the left. */
public final class VisualOrder {
    private static final String MIRRORED = "()<>[]{}«»";

    private final Bidi bidi;
    private final Integer[] sources;

    /** {@code inNumber[i]} says that the letters i - 1 and i are of one number, which keeps its order and its sign. */
    public VisualOrder(int[] letters, boolean[] inNumber) {
        char[] kinds = new char[letters.length];
        for (int i = 0; i < letters.length; i++) {
            boolean startsUnit = letters[i] == '°' && i + 1 < letters.length && Character.isLetter(letters[i + 1]);
            char other = startsUnit ? 'C' : letters[i] > Character.MAX_VALUE ? '*' : (char) letters[i];
            kinds[i] = inNumber[i] || inNumber[i + 1] ? '0' : other;
        }
        bidi = new Bidi(new String(kinds), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[letters.length];
        sources = new Integer[letters.length];
        for (int i = 0; i < letters.length; i++) {
            levels[i] = (byte) bidi.getLevelAt(i);
            sources[i] = i;
        }
        Bidi.reorderVisually(levels, 0, sources, 0, sources.length);
    }

    /** Whether a line with this character needs to be put in order. */
    public static boolean isRightToLeft(int codePoint) {
        return codePoint >= 0x590 && codePoint <= 0x7FF;
    }

    /** Whether the line is read from its right end. */
    public boolean startsAtRight() {
        return !bidi.baseIsLeftToRight();
    }

    /** The index in the text of what stands at a place. */
    public int source(int place) {
        return sources[place];
    }

    /** A bracket turns round where it runs from right to left. */
    public int mirrored(int letter, int source) {
        int pair = bidi.getLevelAt(source) % 2 == 1 ? MIRRORED.indexOf(letter) : -1;
        return pair < 0 ? letter : MIRRORED.charAt(pair ^ 1);
    }
}
