package org.oledgateway.render.widget;

import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.text.NumberSpans;

/** The characters of a phrase from {@code from} up to {@code to}, or all of one that is indivisible. */
record Piece(Phrase phrase, int from, int to, Kind kind) {
    Piece(Phrase phrase) {
        this(phrase, 0, phrase.isIndivisible() ? 1 : phrase.text().length(), phrase.kind());
    }

    String text() {
        return phrase.isIndivisible() ? phrase.text() : phrase.text().substring(from, to);
    }

    /** The text, with one digit in place of an indivisible phrase. Only its digits change with the values. */
    String outline() {
        return phrase.isIndivisible() ? "0" : text();
    }

    /** Whether it is a value that is a number, or ends like one. */
    boolean isNumber() {
        if (phrase.isIndivisible()) {
            return phrase.isNumber();
        }
        return phrase.kind() != Kind.FIXED
                && to > from
                && NumberSpans.isDigit(phrase.text().charAt(to - 1));
    }

    int advance(Ruler ruler) {
        return phrase.isIndivisible() ? phrase.advance(ruler, kind) : ruler.advance(text(), kind);
    }

    Piece as(Kind newKind) {
        return new Piece(phrase, from, to, newKind);
    }
}
