package org.oledgateway.render.image;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The ways from 256 greys to a panel's levels. In all of them black stays dark and white is fully lit. */
final class Levels {
    /** Shades count in this many parts of a level. */
    private static final int STEP = 256;

    /**
     * Dots mix as light, whereas a file's greys are spaced for the eye with a gamma of about 2.2. The full curve leaves
     * shadows with too few dots to draw anything on so small a panel.
     */
    private static final double GAMMA = 1.6;

    private static final int[] LIGHT = IntStream.range(0, 256)
            .map(grey -> (int) Math.round(STEP * Math.pow(grey / 255.0, GAMMA)))
            .toArray();

    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private Levels() {}

    static byte[] rounded(Greys greys, int white) {
        return each(greys, (x, y) -> (shade(greys.at(x, y), white) + STEP / 2) / STEP);
    }

    /** Ordered dithering, for animations: what stands still in them neither shimmers nor has to be sent again. */
    static byte[] patterned(Greys greys, int white) {
        return each(greys, (x, y) -> patterned(shade(greys.at(x, y), white), x, y));
    }

    private static int patterned(int shade, int x, int y) {
        return (shade + (2 * BAYER[(y & 3) * 4 + (x & 3)] + 1) * STEP / (2 * BAYER.length)) / STEP;
    }

    /** Floyd-Steinberg dithering, to and fro. A grey that is exactly a level takes no error from its neighbours. */
    static byte[] diffused(Greys greys, int white) {
        int width = greys.width();
        byte[] levels = new byte[greys.size().area()];
        int[] below = new int[width + 2];
        for (int y = 0; y < greys.height(); y++) {
            int[] here = below;
            below = new int[width + 2];
            int ahead = y % 2 == 0 ? 1 : -1;
            for (int x = ahead > 0 ? 0 : width - 1; x >= 0 && x < width; x += ahead) {
                int shade = shade(greys.at(x, y), white);
                int wanted = shade % STEP == 0 ? shade : shade + here[x + 1] / 16;
                int level = Math.max(0, Math.min(white, (wanted + STEP / 2) / STEP));
                levels[y * width + x] = (byte) level;
                int error = wanted - level * STEP;
                here[x + 1 + ahead] += 7 * error;
                below[x + 1 - ahead] += 3 * error;
                below[x + 1] += 5 * error;
                below[x + 1 + ahead] += error;
            }
        }
        return levels;
    }

    /**
     * Lit or dark by what surrounds each pixel, so that a line of {@code ink} survives being reduced to a faint grey.
     * Hatching that has run together into an even grey gets a pattern.
     */
    static byte[] traced(Greys greys, int ink) {
        int faint = greys.brightest() / 8;
        return each(greys, (x, y) -> {
            int grey = greys.at(x, y);
            if (grey <= faint || grey >= ink - ink / 8) {
                return grey > faint ? 1 : 0;
            }
            var around = greys.around(x, y);
            if (around.getMax() - around.getMin() < Style.NOISE) {
                return patterned(grey * STEP / ink, x, y);
            }
            return 2 * grey > around.getMin() + around.getMax() ? 1 : 0;
        });
    }

    /** Strengthens edges, which dots would otherwise blur. */
    static Greys sharpened(Greys greys) {
        return new Greys(greys.size(), each(greys, (x, y) -> {
            long sharp = Math.round(2 * greys.at(x, y) - greys.around(x, y).getAverage());
            return (int) Math.max(0, Math.min(255, sharp));
        }));
    }

    /** A grey panel's levels stand for the file's own scale: grey 17 x n is level n. */
    private static int shade(int grey, int white) {
        return white == 1 ? LIGHT[grey] : grey * white * STEP / 255;
    }

    private static byte[] each(Greys greys, IntBinaryOperator levelAt) {
        byte[] levels = new byte[greys.size().area()];
        for (int y = 0, i = 0; y < greys.height(); y++) {
            for (int x = 0; x < greys.width(); x++) {
                levels[i++] = (byte) levelAt.applyAsInt(x, y);
            }
        }
        return levels;
    }
}
