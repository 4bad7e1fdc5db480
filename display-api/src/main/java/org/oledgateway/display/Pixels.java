package org.oledgateway.display;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A frame of pixels, each with a level from 0 (dark) to {@link #white}. */
public final class Pixels implements Frame {
    private final int width;
    private final int height;
    private final int white;
    private final byte[] levels;

    /** Copies {@code levels}, which holds a byte for each pixel, row by row from the top left. */
    public Pixels(int width, int height, int white, byte[] levels) {
        if (levels.length != width * height) {
            throw new IllegalArgumentException(levels.length + " levels do not make " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.white = white;
        this.levels = levels.clone();
    }

    /** The frame in which {@code levelAt} gives the level at x and y. */
    public static Pixels of(int width, int height, int white, IntBinaryOperator levelAt) {
        byte[] levels = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                levels[y * width + x] = (byte) levelAt.applyAsInt(x, y);
            }
        }
        return new Pixels(width, height, white, levels);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int white() {
        return white;
    }

    public int level(int x, int y) {
        return levels[y * width + x];
    }

    /** Copies the levels of {@code rows} rows, from {@code top} down, to the start of {@code target}. */
    public void copyRows(int top, int rows, byte[] target) {
        System.arraycopy(levels, top * width, target, 0, rows * width);
    }

    /** Whether these rows are the same in another frame of this size. */
    public boolean sameRows(Pixels other, int top, int rows) {
        int from = top * width;
        int to = from + rows * width;
        return Arrays.equals(levels, from, to, other.levels, from, to);
    }

    @Override
    public Format.Matrix format() {
        return new Format.Matrix(width, height, white);
    }

    @Override
    public Pixels pixels() {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pixels that
                && width == that.width
                && white == that.white
                && Arrays.equals(levels, that.levels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }

    /** A line for each row: a dot for dark, # for white, and a hexadecimal digit for a grey. */
    @Override
    public String toString() {
        var picture = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int level = level(x, y);
                picture.append(level == 0 ? '.' : level == white ? '#' : Character.forDigit(level, 16));
            }
            picture.append('\n');
        }
        return picture.toString();
    }
}
