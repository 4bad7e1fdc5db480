package org.oledgateway.render.draw;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.oledgateway.content.Canvas;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Glyph;

/**
 * A window on a frame that is being drawn. Nothing can be drawn outside it. Levels run from 0 to {@link #BRIGHT}, and a
 * panel without greys lights the upper half.
 */
public final class Surface {
    public static final int BRIGHT = Canvas.WHITE;
    public static final int LABEL = 10;
    public static final int MUTED = 8;
    public static final int FAINT = 3;

    /** How far from the pen a glyph can have dots. */
    private static final int REACH = 128;

    private static final int[] DITHER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private final byte[] levels;
    private final int stride;
    private final int white;
    private final long originX;
    private final long originY;
    private final int width;
    private final int height;

    /** The part of the frame that may be drawn on: its first column and row, and the first after it. */
    private final int[] clip;

    public Surface(int width, int height, int white) {
        this(new byte[width * height], width, height, white);
    }

    public Surface(byte[] levels, int width, int height, int white) {
        this.levels = levels;
        this.stride = width;
        this.white = white;
        this.originX = 0;
        this.originY = 0;
        this.width = width;
        this.height = height;
        this.clip = new int[] {0, 0, width, height};
    }

    private Surface(Surface outer, long x, long y, int width, int height) {
        this.levels = outer.levels;
        this.stride = outer.stride;
        this.white = outer.white;
        this.originX = outer.originX + x;
        this.originY = outer.originY + y;
        this.width = Math.max(0, width);
        this.height = Math.max(0, height);
        int left = clamp(originX, outer.clip[0], outer.clip[2]);
        int top = clamp(originY, outer.clip[1], outer.clip[3]);
        this.clip = new int[] {
            left, top, clamp(originX + width, left, outer.clip[2]), clamp(originY + height, top, outer.clip[3])
        };
    }

    /** Whether a pixel is among the evenly spread {@code share} of all pixels. */
    public static boolean dithered(int x, int y, double share) {
        return DITHER[(y & 3) * 4 + (x & 3)] + 0.5 < share * DITHER.length;
    }

    public static int clamp(long value, int lowest, int highest) {
        return (int) Math.max(lowest, Math.min(highest, value));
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

    public boolean isGrey() {
        return white > 1;
    }

    public Surface window(Box box) {
        return window(box.x(), box.y(), box.width(), box.height());
    }

    public Surface window(long x, long y, int width, int height) {
        return new Surface(this, x, y, width, height);
    }

    public void fill(long x, long y, long width, long height, int level) {
        int left = clamp(originX + x, clip[0], clip[2]);
        int right = clamp(originX + x + width, left, clip[2]);
        int top = clamp(originY + y, clip[1], clip[3]);
        int bottom = clamp(originY + y + height, top, clip[3]);
        if (top < bottom) {
            // Copying the first row is far quicker than filling each, until the code is compiled.
            int first = top * stride + left;
            Arrays.fill(levels, first, first + right - left, own(level));
            for (int row = top + 1; row < bottom; row++) {
                System.arraycopy(levels, first, levels, row * stride + left, right - left);
            }
        }
    }

    public void clear() {
        fill(0, 0, width, height, 0);
    }

    public void dot(long x, long y, int level) {
        put(originX + x, originY + y, own(level));
    }

    public void box(long x, long y, int width, int height, int level) {
        if (width > 0 && height > 0) {
            fill(x, y, width, 1, level);
            fill(x, y + height - 1, width, 1, level);
            fill(x, y, 1, height, level);
            fill(x + width - 1, y, 1, height, level);
        }
    }

    /** An outline without its corners. */
    public void roundBox(int x, int y, int width, int height, int level) {
        fill(x + 1L, y, width - 2L, 1, level);
        fill(x + 1L, y + height - 1L, width - 2L, 1, level);
        fill(x, y + 1L, 1, height - 2L, level);
        fill(x + width - 1L, y + 1L, 1, height - 2L, level);
    }

    /** A line that recedes: faint on a grey panel, and dotted on others. */
    public void rule(int x, int y, int width) {
        for (int i = 0; i < width; i += isGrey() ? 1 : 2) {
            dot((long) x + i, y, isGrey() ? FAINT : BRIGHT);
        }
    }

    /** Sets every pixel to the level that {@code levelAt} gives for its x and y. */
    public void paint(IntBinaryOperator levelAt) {
        for (int y = clip[1]; y < clip[3]; y++) {
            for (int x = clip[0]; x < clip[2]; x++) {
                levels[y * stride + x] = own(levelAt.applyAsInt((int) (x - originX), (int) (y - originY)));
            }
        }
    }

    /** Lights what is dark to the level {@code ground}, and darkens what is lit. */
    public void invert(int ground) {
        int lit = own(ground);
        int full = own(LABEL);
        for (int y = clip[1]; y < clip[3]; y++) {
            for (int x = clip[0]; x < clip[2]; x++) {
                levels[y * stride + x] = (byte) (lit * Math.max(0, full - levels[y * stride + x]) / full);
            }
        }
    }

    public void bitmap(int x, int y, Pixels bitmap) {
        int full = Math.max(1, bitmap.white());
        window(x, y, bitmap.width(), bitmap.height()).paint((i, j) -> bitmap.level(i, j) * BRIGHT / full);
    }

    /** Writes printable text; {@code baseline} is the first row below its digits. */
    public void text(long x, long baseline, String text, Font font, int level) {
        long pen = x;
        for (int i = 0; i < text.length() && originX + pen < clip[2] + REACH; i = text.offsetByCodePoints(i, 1)) {
            Glyph glyph = font.glyph(text.codePointAt(i));
            glyph(pen, baseline, glyph, level);
            pen += glyph.advance();
        }
    }

    /** On a grey panel, the edges of a large glyph are smoothed. */
    public void glyph(long pen, long baseline, Glyph glyph, int level) {
        long x = originX + pen;
        long y = originY + baseline;
        if (x > clip[0] - REACH && x < clip[2] + REACH && y > clip[1] - REACH && y < clip[3] + REACH) {
            glyph.blend(levels, stride, (int) x, (int) y, clip, own(level));
        }
    }

    /** The whole frame. */
    public Pixels pixels() {
        return new Pixels(stride, levels.length / Math.max(1, stride), white, levels);
    }

    private void put(long x, long y, byte own) {
        if (x >= clip[0] && x < clip[2] && y >= clip[1] && y < clip[3]) {
            levels[(int) y * stride + (int) x] = own;
        }
    }

    private byte own(int level) {
        return (byte) ((clamp(level, 0, BRIGHT) * white + BRIGHT / 2) / BRIGHT);
    }
}
