package org.oledgateway.render.image;

import java.util.IntSummaryStatistics;

/** One frame of greys, from 0 for black to 255 for white, row by row. */
final class Greys {
    private final Size size;
    private final byte[] values;

    /** Shares {@code values} with the caller. */
    Greys(Size size, byte[] values) {
        this.size = size;
        this.values = values;
    }

    /** The luma of a colour, weighted as in JPEG so that all formats agree. A grey keeps its value. */
    static int luma(int red, int green, int blue) {
        return (77 * red + 150 * green + 29 * blue + 128) >> 8;
    }

    static int overBlack(int grey, int alpha) {
        return alpha == 255 ? grey : (grey * alpha + 127) / 255;
    }

    /** The greys of a palette of red, green and blue bytes. The entries that it lacks are black. */
    static int[] palette(byte[] colours) {
        int[] greys = new int[256];
        for (int i = 0; i < Math.min(greys.length, colours.length / 3); i++) {
            greys[i] = luma(colours[3 * i] & 0xff, colours[3 * i + 1] & 0xff, colours[3 * i + 2] & 0xff);
        }
        return greys;
    }

    int bytes() {
        return values.length;
    }

    Size size() {
        return size;
    }

    int width() {
        return size.width();
    }

    int height() {
        return size.height();
    }

    byte[] values() {
        return values;
    }

    int at(int x, int y) {
        return values[y * size.width() + x] & 0xff;
    }

    int brightest() {
        int brightest = 0;
        for (byte value : values) {
            brightest = Math.max(brightest, value & 0xff);
        }
        return brightest;
    }

    /** A pixel and its neighbours. */
    IntSummaryStatistics around(int x, int y) {
        var around = new IntSummaryStatistics();
        for (int row = Math.max(0, y - 1); row < Math.min(height(), y + 2); row++) {
            for (int column = Math.max(0, x - 1); column < Math.min(width(), x + 2); column++) {
                around.accept(at(column, row));
            }
        }
        return around;
    }

    Greys scaled(Size to) {
        if (to.equals(size)) {
            return this;
        }
        var scaler = new Scaler(size, to);
        for (int y = 0; y < height(); y++) {
            scaler.add(y, values, y * width());
        }
        return scaler.greys();
    }
}
