package org.oledgateway.render.text;

/** The dots of one character, at most 64 wide. */
public final class Glyph {
    private final int advance;
    private final int left;
    private final int top;
    private final long[] rows;

    Glyph(int advance, int left, int top, long[] rows) {
        this.advance = advance;
        this.left = left;
        this.top = top;
        this.rows = rows;
    }

    /** How far the pen moves on. */
    public int advance() {
        return advance;
    }

    /** From the pen to the first column. */
    public int left() {
        return left;
    }

    /** How many rows lie above the baseline. */
    public int top() {
        return top;
    }

    public int height() {
        return rows.length;
    }

    /** The dots of a row, the left one in the highest bit. */
    public long row(int y) {
        return rows[y];
    }
}
