package org.oledgateway.display;

/**
 * One character cell. It carries both what it means and how it looks, so that a driver can use its ROM or upload the
 * shape.
 *
 * @param codePoint the character; a mere drawing has {@link #DRAWING}
 * @param shape a byte for each row, the top row in the lowest byte, with the left dot in bit 4
 */
public record Cell(int codePoint, long shape) {
    public static final int WIDTH = 5;
    public static final int HEIGHT = 8;

    /** The code point of a cell that stands for no character. */
    public static final int DRAWING = 0xFFFC;

    public static final Cell BLANK = new Cell(' ', 0);

    /** The five dots of a row, the left one in bit 4. */
    public int row(int y) {
        return (int) (shape >>> (8 * y)) & 0x1F;
    }

    public boolean lit(int x, int y) {
        return (row(y) >> (WIDTH - 1 - x) & 1) != 0;
    }
}
