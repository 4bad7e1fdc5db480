package org.oledgateway.render.text;

/** The dots of one character, at most 64 by 64. Immutable. */
public final class Glyph {
    /** The coverage of a dot that is wholly inside the letter. */
    public static final int FULL = 15;

    /** A panel without greys lights a dot from this coverage up. */
    public static final int HALF = 8;

    private final int advance;
    private final int left;
    private final int top;
    private final int width;
    private final int height;

    /** Only the lit dots, so that drawing skips the rest: six bits each for y and x, and four for the coverage. */
    private final char[] dots;

    Glyph(int advance, int left, int top, int width, int height, char[] dots) {
        this.advance = advance;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.dots = dots;
    }

    static char dot(int x, int y, int coverage) {
        return (char) (y << 10 | x << 4 | coverage);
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
        return height;
    }

    /** The dots of a row that a panel without greys lights, the left one in the highest bit. */
    public long row(int y) {
        long row = 0;
        for (char dot : dots) {
            if (dot >> 10 == y && (dot & FULL) >= HALF) {
                row |= Long.MIN_VALUE >>> (dot >> 4 & 63);
            }
        }
        return row;
    }

    /**
     * Blends the glyph into a raster of a byte a pixel. It is here, and not with the raster, so that no dot costs a call.
     *
     * @param pen the column of the pen
     * @param baseline the first row below the digits
     * @param clip the first column and row that may be drawn on, and the first that may not
     */
    public void blend(byte[] raster, int stride, int pen, int baseline, int[] clip, int level) {
        int firstX = pen + left;
        int firstY = baseline - top;
        boolean inside =
                firstX >= clip[0] && firstY >= clip[1] && firstX + width <= clip[2] && firstY + height <= clip[3];
        for (char dot : dots) {
            int x = firstX + (dot >> 4 & 63);
            int y = firstY + (dot >> 10);
            if (inside || (x >= clip[0] && y >= clip[1] && x < clip[2] && y < clip[3])) {
                int at = y * stride + x;
                int coverage = dot & FULL;
                raster[at] = (byte)
                        (coverage == FULL ? level : (level * coverage + raster[at] * (FULL - coverage) + 7) / FULL);
            }
        }
    }

    int dotCount() {
        return dots.length;
    }

    /** With each dot as a square, and no more than {@code ascent} rows above the baseline. */
    Glyph enlarged(int factor, int ascent) {
        char[] squares = new char[dots.length * factor * factor];
        int count = 0;
        for (char dot : dots) {
            for (int i = 0; i < factor * factor; i++) {
                squares[count++] =
                        dot((dot >> 4 & 63) * factor + i % factor, (dot >> 10) * factor + i / factor, dot & FULL);
            }
        }
        return new Glyph(
                advance * factor,
                left * factor,
                Math.min(ascent, top * factor),
                width * factor,
                height * factor,
                squares);
    }
}
