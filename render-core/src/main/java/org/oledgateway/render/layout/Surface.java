package org.oledgateway.render.layout;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.oledgateway.content.Canvas;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Glyph;

/**
 * A window on a frame that is being drawn. Nothing can be drawn outside it. Levels run from 0 to {@link #BRIGHT}, and a
 * panel without greys lights the upper half.
 */
final class Surface {
    static final int BRIGHT = Canvas.WHITE;
    static final int MUTED = 8;
    static final int FAINT = 3;

    private static final int[] DITHER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private final byte[] levels;
    private final int stride;
    private final int white;
    private final long originX;
    private final long originY;
    private final int width;
    private final int height;

    /** The part of the frame that may be drawn on. */
    private final Layer.Region clip;

    Surface(int width, int height, int white) {
        this(new byte[width * height], width, height, white);
    }

    Surface(byte[] levels, int width, int height, int white) {
        this.levels = levels;
        this.stride = width;
        this.white = white;
        this.originX = 0;
        this.originY = 0;
        this.width = width;
        this.height = height;
        this.clip = new Layer.Region(0, 0, width, height);
    }

    private Surface(Surface outer, long x, long y, int width, int height) {
        this.levels = outer.levels;
        this.stride = outer.stride;
        this.white = outer.white;
        this.originX = outer.originX + x;
        this.originY = outer.originY + y;
        this.width = Math.max(0, width);
        this.height = Math.max(0, height);
        this.clip = overlap(outer.clip, originX, originY, width, height);
    }

    /** Whether a pixel is among the evenly spread {@code share} of all pixels. */
    static boolean dithered(int x, int y, double share) {
        return DITHER[(y & 3) * 4 + (x & 3)] + 0.5 < share * DITHER.length;
    }

    static Layer.Region overlap(Layer.Region bounds, long x, long y, long width, long height) {
        int left = clamp(x, bounds.x(), bounds.x() + bounds.width());
        int top = clamp(y, bounds.y(), bounds.y() + bounds.height());
        int right = clamp(x + width, left, bounds.x() + bounds.width());
        int bottom = clamp(y + height, top, bounds.y() + bounds.height());
        return new Layer.Region(left, top, right - left, bottom - top);
    }

    static int clamp(long value, int lowest, int highest) {
        return (int) Math.max(lowest, Math.min(highest, value));
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int white() {
        return white;
    }

    boolean isGrey() {
        return white > 1;
    }

    /** Where it lies in the frame. */
    Layer.Region region() {
        return clip;
    }

    Surface window(long x, long y, int width, int height) {
        return new Surface(this, x, y, width, height);
    }

    void fill(long x, long y, long width, long height, int level) {
        Layer.Region area = overlap(clip, originX + x, originY + y, width, height);
        byte own = own(level);
        for (int row = area.y(); row < area.y() + area.height(); row++) {
            int start = row * stride + area.x();
            Arrays.fill(levels, start, start + area.width(), own);
        }
    }

    void dot(long x, long y, int level) {
        put(originX + x, originY + y, own(level));
    }

    void box(long x, long y, int width, int height, int level) {
        if (width > 0 && height > 0) {
            fill(x, y, width, 1, level);
            fill(x, y + height - 1, width, 1, level);
            fill(x, y, 1, height, level);
            fill(x + width - 1, y, 1, height, level);
        }
    }

    /** An outline without its corners. */
    void roundBox(int x, int y, int width, int height, int level) {
        fill(x + 1L, y, width - 2L, 1, level);
        fill(x + 1L, y + height - 1L, width - 2L, 1, level);
        fill(x, y + 1L, 1, height - 2L, level);
        fill(x + width - 1L, y + 1L, 1, height - 2L, level);
    }

    /** A line that recedes: faint on a grey panel, and dotted on others. */
    void rule(int x, int y, int width) {
        for (int i = 0; i < width; i += isGrey() ? 1 : 2) {
            dot((long) x + i, y, isGrey() ? FAINT : BRIGHT);
        }
    }

    /** Sets every pixel to the level that {@code levelAt} gives for its x and y. */
    void paint(IntBinaryOperator levelAt) {
        for (int y = clip.y(); y < clip.y() + clip.height(); y++) {
            for (int x = clip.x(); x < clip.x() + clip.width(); x++) {
                levels[y * stride + x] = own(levelAt.applyAsInt((int) (x - originX), (int) (y - originY)));
            }
        }
    }

    void bitmap(int x, int y, Pixels bitmap) {
        int full = Math.max(1, bitmap.white());
        window(x, y, bitmap.width(), bitmap.height()).paint((i, j) -> bitmap.level(i, j) * BRIGHT / full);
    }

    /** Writes printable text; {@code baseline} is the first row below its digits. */
    void text(long x, long baseline, String text, Font font, int level) {
        byte own = own(level);
        long pen = originX + x;
        long end = (long) clip.x() + clip.width() + Long.SIZE;
        for (int i = 0; i < text.length() && pen < end; i = text.offsetByCodePoints(i, 1)) {
            Glyph glyph = font.glyph(text.codePointAt(i));
            for (int y = 0; y < glyph.height() && pen + 2 * Long.SIZE > clip.x(); y++) {
                for (long dots = glyph.row(y); dots != 0; dots &= dots - 1) {
                    long column = pen + glyph.left() + Long.SIZE - 1 - Long.numberOfTrailingZeros(dots);
                    put(column, originY + baseline - glyph.top() + y, own);
                }
            }
            pen += glyph.advance();
        }
    }

    /** The whole frame. */
    Pixels pixels() {
        return new Pixels(stride, levels.length / Math.max(1, stride), white, levels);
    }

    private void put(long x, long y, byte own) {
        if (x >= clip.x() && x < clip.x() + clip.width() && y >= clip.y() && y < clip.y() + clip.height()) {
            levels[(int) y * stride + (int) x] = own;
        }
    }

    private byte own(int level) {
        return (byte) ((clamp(level, 0, BRIGHT) * white + BRIGHT / 2) / BRIGHT);
    }
}
