package org.oledgateway.render.image;

import java.util.Arrays;

/** What kind of picture a frame is, which decides how it is enlarged and dithered. Each is richer than the last. */
enum Style {
    /** One ink and black, with other greys only along edges. Dithering would only fray it. */
    LINE_ART,
    /** A few flat tones, as in an icon. */
    FLAT_TONES,
    PHOTO;

    /** Greys closer than this pass for the same, which allows for JPEG's noise. Pure blue is just beyond it. */
    static final int NOISE = 24;

    private static final int FEW_TONES = 16;

    static Style of(Greys greys) {
        int[] counts = new int[256];
        for (byte value : greys.values()) {
            counts[value & 0xff]++;
        }
        if (counts[0] + counts[255] == greys.size().area() || isInkAndBlack(greys, counts)) {
            return LINE_ART;
        }
        return Arrays.stream(counts).filter(count -> count > 0).count() <= FEW_TONES ? FLAT_TONES : PHOTO;
    }

    Style or(Style other) {
        return compareTo(other) < 0 ? other : this;
    }

    private static boolean isInkAndBlack(Greys greys, int[] counts) {
        int ink = greys.brightest();
        int margin = ink / 8;
        int black = Arrays.stream(counts, 0, margin + 1).sum();
        int inked = Arrays.stream(counts, ink - margin, ink + 1).sum();
        int area = greys.size().area();
        boolean hasGround = black > 0 || ink == 255;
        return ink > NOISE
                && hasGround
                && black + inked >= area * 2 / 3
                && shaded(greys, margin, ink - margin) * 16 <= area - Math.max(black, inked);
    }

    /** Counts the pixels between two greys that lie within an even area rather than on an edge. */
    private static int shaded(Greys greys, int dark, int light) {
        int count = 0;
        int even = dark / 4;
        for (int y = 1; y < greys.height(); y++) {
            for (int x = 1; x < greys.width(); x++) {
                int grey = greys.at(x, y);
                if (grey > dark
                        && grey < light
                        && Math.abs(grey - greys.at(x - 1, y)) <= even
                        && Math.abs(grey - greys.at(x, y - 1)) <= even) {
                    count++;
                }
            }
        }
        return count;
    }
}
