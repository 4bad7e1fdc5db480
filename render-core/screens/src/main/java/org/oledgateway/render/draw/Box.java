package org.oledgateway.render.draw;

/** A rectangle, in pixels or in cells. */
public record Box(int x, int y, int width, int height) {
    public Box {
        width = Math.max(0, width);
        height = Math.max(0, height);
    }

    /** The first column after it. */
    public int right() {
        return x + width;
    }

    /** The first row after it. */
    public int bottom() {
        return y + height;
    }

    public boolean isUpright() {
        return height > width;
    }

    /** Some of its rows, counted from its top. */
    public Box rows(int first, int count) {
        int from = Math.max(0, Math.min(first, height));
        return new Box(x, y + from, width, Math.min(first + count, height) - from);
    }

    /** Some of its columns, counted from its left. */
    public Box columns(int first, int count) {
        int from = Math.max(0, Math.min(first, width));
        return new Box(x + from, y, Math.min(first + count, width) - from, height);
    }

    /** Without its first rows. */
    public Box below(int rows) {
        return rows(rows, height - rows);
    }

    public Box inset(int margin) {
        return rows(margin, height - 2 * margin).columns(margin, width - 2 * margin);
    }
}
