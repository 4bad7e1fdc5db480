package org.oledgateway.render.widget;

import java.util.Arrays;
import java.util.List;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.text.NumberSpans;
import org.oledgateway.render.text.VisualOrder;

/** The letters of a text as they stand on the glass, from the left, and which of them show in a narrow place. */
final class GlyphRun {
    /** Stands where text is cut. */
    static final int MARK = '…';

    /** The letters from {@code from} up to {@code to}, and whether a mark stands before and after them. */
    record Excerpt(int from, int to, boolean markBefore, boolean markAfter) {}

    private final int[] letters;
    private final Kind[] kinds;
    private final int[] starts;
    private final int width;
    private final Ruler ruler;
    private boolean[] inNumber;
    private boolean startsAtRight;

    /** Where the separator after a title begins; 0 if there is none. */
    private int titleEnd;

    /** {@code alwaysDashes} draws each missing value as two dashes, and not only those that could pass for a minus. */
    GlyphRun(List<Piece> pieces, Ruler ruler, boolean alwaysDashes) {
        this.ruler = ruler;
        String[] texts = new String[pieces.size()];
        int count = 0;
        boolean dashes = alwaysDashes;
        for (int i = texts.length - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            texts[i] = dashes && piece.phrase().isMissing() && (alwaysDashes || !standsBetweenNumbers(pieces, i))
                    ? Phrase.DASHES
                    : ruler.letters(piece.text());
            count += texts[i].codePointCount(0, texts[i].length());
            dashes = alwaysDashes || (texts[i].isEmpty() ? dashes : takesSign(texts, i));
        }
        letters = new int[count];
        kinds = new Kind[count];
        boolean hasRightToLeft = false;
        for (int i = 0, at = 0; i < texts.length; i++) {
            Kind kind = pieces.get(i).kind();
            titleEnd = pieces.get(i).phrase().equals(Phrase.AFTER_TITLE) ? at : titleEnd;
            for (int j = 0; j < texts[i].length(); j += Character.charCount(letters[at++])) {
                letters[at] = texts[i].codePointAt(j);
                kinds[at] = kind;
                hasRightToLeft |= VisualOrder.isRightToLeft(letters[at]);
            }
        }
        inNumber = new boolean[0];
        if (hasRightToLeft) {
            reorder();
        }
        starts = new int[count + 1];
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + ruler.advance(letters[i], kinds[i]);
        }
        width = count == 0 ? 0 : end(count);
    }

    /** Some of another's letters, with marks around them as {@code part} says. */
    GlyphRun(GlyphRun whole, Excerpt part) {
        ruler = whole.ruler;
        startsAtRight = whole.startsAtRight;
        int first = part.markBefore() ? 1 : 0;
        int count = first + part.to() - part.from() + (part.markAfter() ? 1 : 0);
        letters = new int[count];
        kinds = new Kind[count];
        starts = new int[count + 1];
        for (int i = 0; i < count; i++) {
            int source = part.from() + i - first;
            boolean mark = source < part.from() || source >= part.to();
            letters[i] = mark ? MARK : whole.letters[source];
            kinds[i] = mark ? Kind.FIXED : whole.kinds[source];
            starts[i + 1] = starts[i] + ruler.advance(letters[i], kinds[i]);
        }
        inNumber = new boolean[0];
        width = count == 0 ? 0 : end(count);
    }

    int[] letters() {
        return letters;
    }

    int titleEnd() {
        return titleEnd;
    }

    boolean startsAtRight() {
        return startsAtRight;
    }

    /** Of the letters from one place up to another. */
    int widthOf(int from, int to) {
        return end(to) - starts[from];
    }

    int width() {
        return width;
    }

    int letter(int index) {
        return letters[index];
    }

    Kind kind(int index) {
        return kinds[index];
    }

    int start(int index) {
        return starts[index];
    }

    /** How much of it lies left of a place of this width, after it has scrolled by {@code distance}. */
    int offset(int distance, int room) {
        int overflow = width - room;
        int scrolled = Math.min(distance, overflow);
        return startsAtRight ? overflow - scrolled : scrolled;
    }

    Excerpt whole() {
        return new Excerpt(0, letters.length, false, false);
    }

    /** The letters of which any part is in the place. */
    Excerpt touching(int offset, int room) {
        return new Excerpt(
                Math.max(0, firstFrom(offset) - 1), Math.min(letters.length, firstFrom(offset + room)), false, false);
    }

    /**
     * The letters that a reader may take at their word. A number that the edge cuts is left out if the place could hold
     * it, and either way a mark stands there.
     *
     * @param markAll whether cut words get a mark too, and not only numbers and their units
     */
    Excerpt trusted(int offset, int room, int markWidth, boolean markAll) {
        if (inNumber.length == 0) {
            inNumber = NumberSpans.of(letters);
        }
        int from = Math.min(letters.length, firstFrom(offset));
        int to = lastUpTo(offset + room);
        boolean markBefore = markAll ? from > 0 : inNumber[from];
        boolean markAfter = markAll ? to < letters.length : inNumber[to] || cutsUnit(to);
        from = markBefore ? Math.min(letters.length, firstFrom(offset + markWidth)) : from;
        to = markAfter ? lastUpTo(offset + room - markWidth) : to;
        if (inNumber[from] && numberWidth(from) <= room) {
            from = numberEdge(from, 1);
        }
        if (inNumber[to] && numberWidth(to) <= room) {
            to = numberEdge(to, -1);
        }
        return new Excerpt(from, to, markBefore, markAfter);
    }

    /** Whether a place is inside the word after a number, since {@code k} is another unit than {@code kWh}. */
    private boolean cutsUnit(int place) {
        int start = place;
        while (start > 0 && letters[start - 1] != ' ' && !NumberSpans.isDigit(letters[start - 1])) {
            start--;
        }
        int before = start > 0 && letters[start - 1] == ' ' ? start - 2 : start - 1;
        return start < place
                && place < letters.length
                && letters[place] != ' '
                && before >= 0
                && NumberSpans.isDigit(letters[before]);
    }

    private int numberWidth(int place) {
        return end(numberEdge(place, 1)) - starts[numberEdge(place, -1)];
    }

    private int numberEdge(int place, int step) {
        int edge = place;
        while (inNumber[edge]) {
            edge += step;
        }
        return edge;
    }

    /** Where the first {@code count} letters end, without the last one's spacing. */
    private int end(int count) {
        return starts[count] - ruler.spacing(kinds[count - 1]);
    }

    private int firstFrom(int x) {
        int found = Arrays.binarySearch(starts, x);
        return found >= 0 ? found : -found - 1;
    }

    private int lastUpTo(int x) {
        int count = Math.min(letters.length, firstFrom(x));
        while (count > 0 && end(count) > x) {
            count--;
        }
        return count;
    }

    private void reorder() {
        titleEnd = 0;
        int[] logical = letters.clone();
        Kind[] logicalKinds = kinds.clone();
        boolean[] logicalNumbers = NumberSpans.of(logical);
        var order = new VisualOrder(logical, logicalNumbers);
        startsAtRight = order.startsAtRight();
        inNumber = new boolean[letters.length + 1];
        for (int place = 0; place < letters.length; place++) {
            int source = order.source(place);
            letters[place] = order.mirrored(logical[source], source);
            kinds[place] = logicalKinds[source];
            inNumber[place] = logicalNumbers[source];
        }
    }

    /** Whether a dash before these texts would read as a minus: before a unit with no blank, or before a number. */
    private static boolean takesSign(String[] texts, int first) {
        if (texts[first].charAt(0) != ' ') {
            return true;
        }
        for (int i = first; i < texts.length; i++) {
            if (!texts[i].isBlank()) {
                return NumberSpans.isDigit(texts[i].stripLeading().charAt(0));
            }
        }
        return false;
    }

    /** With a number and a blank on each side, a dash is no sign. */
    private static boolean standsBetweenNumbers(List<Piece> pieces, int index) {
        return index >= 2
                && index + 2 < pieces.size()
                && pieces.get(index - 1).text().equals(" ")
                && pieces.get(index + 1).text().equals(" ")
                && pieces.get(index - 2).isNumber()
                && !pieces.get(index - 2).phrase().isMissing();
    }
}
