package org.oledgateway.render.widget;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.render.text.NumberSpans;

/**
 * Breaks text into lines: at blanks, between CJK characters, and within a word that is too wide after its punctuation.
 * A word that is a little too wide stays whole, to scroll; one that would scroll for long is cut. A number is never
 * broken, nor parted from its unit if a line can hold both, and an IP or MAC address only if one page can hold all its lines.
 */
public final class Wrapper {
    private static final String PUNCTUATION = "-./:_";
    private static final String CLOSING = "、。」』ー,.!?:;)%";
    private static final int SCROLLED_WIDTHS = 3;

    /** {@code tied} says that it must be on the page of the line before. */
    public record Line(Text text, boolean tied) {}

    private final Text text;
    private final String outline;
    private final int[] letters;
    private final boolean[] inNumber;
    private final Ruler ruler;
    private final int width;
    private final List<Line> lines = new ArrayList<>();
    private int lineStart;
    private int lineEnd;
    private boolean lineTied;

    public Wrapper(Text text, Ruler ruler, int width) {
        this.text = text;
        this.outline = text.outline();
        this.ruler = ruler;
        this.width = width;
        letters = new int[outline.length()];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = outline.charAt(i);
        }
        this.inNumber = NumberSpans.of(letters);
    }

    /** Whether it has an IP or MAC address, or with {@code orName} a name or link that is too wide and can be broken. */
    public boolean hasAddress(boolean orName) {
        for (int from = wordStart(0); from < outline.length(); from = wordStart(wordEnd(from))) {
            int to = wordEnd(from);
            if (isAddress(from, to) || (orName && widthOf(from, to) > width && pieceEnd(from, to, false) < to)) {
                return true;
            }
        }
        return false;
    }

    public int widestWord() {
        int widest = 0;
        for (int from = wordStart(0); from < outline.length(); from = wordStart(wordEnd(from))) {
            widest = Math.max(widest, widthOf(from, wordEnd(from)));
        }
        return widest;
    }

    /** There is at least one line. May be called once. */
    public List<Line> wrap(int linesPerPage) {
        for (int from = wordStart(0), to; from < outline.length(); from = wordStart(to)) {
            to = wordEnd(from);
            while (NumberSpans.joinsUnit(letters, to) && widthOf(from, wordEnd(to + 1)) <= width) {
                to = wordEnd(to + 1);
            }
            if (widthOf(from, to) <= width) {
                place(from, to, from > 0 && NumberSpans.joinsUnit(letters, from - 1));
            } else if (isAddress(from, to)) {
                address(from, to, linesPerPage);
            } else {
                longWord(from, to);
            }
        }
        endLine();
        return lines.isEmpty() ? List.of(new Line(text, false)) : lines;
    }

    private void address(int from, int to, int linesPerPage) {
        endLine();
        int before = lines.size();
        for (int at = from; at < to; at = pieceEnd(at, to, true)) {
            place(at, pieceEnd(at, to, true), at > from);
        }
        if (lines.size() - before >= linesPerPage) {
            lines.subList(before, lines.size()).clear();
            lineStart = from;
            lineTied = false;
        }
    }

    private void longWord(int from, int to) {
        for (int at = from; at < to; ) {
            int end = pieceEnd(at, to, false);
            boolean cut = widthOf(at, end) > SCROLLED_WIDTHS * width;
            while (at < end) {
                int next = cut ? outline.offsetByCodePoints(at, 1) : end;
                while (next < end && inNumber[next]) {
                    next++;
                }
                place(at, next, false);
                at = next;
            }
        }
    }

    private void place(int from, int to, boolean tied) {
        if (lineEnd > lineStart && widthOf(lineStart, to) > width) {
            endLine();
        }
        if (lineEnd == lineStart) {
            lineStart = from;
            lineTied = tied;
        }
        lineEnd = to;
    }

    private void endLine() {
        if (lineEnd > lineStart) {
            lines.add(new Line(text.slice(lineStart, lineEnd), lineTied));
        }
        lineStart = lineEnd;
    }

    private int wordStart(int from) {
        int at = from;
        while (at < outline.length() && outline.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private int wordEnd(int from) {
        int at = from + 1;
        while (at < outline.length()
                && (outline.charAt(at) != ' ' || inNumber[at])
                && !breaksBetween(letters[at - 1], letters[at])) {
            at++;
        }
        return at;
    }

    /** Whether a line may end between two letters that have no blank between them. */
    static boolean breaksBetween(int before, int after) {
        return (isCjk(before) || isCjk(after)) && CLOSING.indexOf(after) < 0;
    }

    /** Korean has blanks between its words. */
    private static boolean isCjk(int letter) {
        return letter >= 0x3001 && letter <= 0x9FFF;
    }

    /** After the next punctuation at which the word may be broken. */
    private int pieceEnd(int from, int to, boolean inAddress) {
        for (int at = from + 1; at < to; at++) {
            if (PUNCTUATION.indexOf(outline.charAt(at - 1)) >= 0
                    && PUNCTUATION.indexOf(outline.charAt(at)) < 0
                    && (inAddress || !inNumber[at] || isHyphen(at - 1))) {
                return at;
            }
        }
        return to;
    }

    /** As in a date, and not the sign of a value that follows another. */
    private boolean isHyphen(int at) {
        return outline.charAt(at) == '-' && !text.startsPiece(at) && NumberSpans.isDigit(outline.charAt(at - 1));
    }

    /** Whether a word holds four short groups of digits with dots between them, or three colons, or two in a row. */
    private boolean isAddress(int from, int to) {
        int colons = 0;
        int groups = 0;
        int digits = 0;
        for (int at = from; at <= to; at++) {
            char letter = at < to ? outline.charAt(at) : ' ';
            if (NumberSpans.isDigit(letter)) {
                digits++;
                continue;
            }
            groups = digits >= 1 && digits <= 3 ? groups + 1 : 0;
            colons += letter != ':' ? 0 : at > from && outline.charAt(at - 1) == ':' ? 2 : 1;
            if (colons >= 3 || (groups == 4 && !inNumberWithSeparator(at))) {
                return true;
            }
            groups = letter == '.' ? groups : 0;
            digits = 0;
        }
        return false;
    }

    /** Whether more groups or decimals follow, as in {@code 1.234.567.890,5}. */
    private boolean inNumberWithSeparator(int at) {
        return inNumber[at] && (outline.charAt(at) == '.' || outline.charAt(at) == ',');
    }

    private int widthOf(int from, int to) {
        return ruler.width(text.slice(from, to));
    }
}
