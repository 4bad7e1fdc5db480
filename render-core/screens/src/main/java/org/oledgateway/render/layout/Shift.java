package org.oledgateway.render.layout;

import org.oledgateway.display.Format;

/** How far the picture is moved against burn-in. */
public record Shift(int x, int y) {
    /** The places that it goes round, each as x and y. */
    private static final int[] SMALL_ROUND = {0, 0, 1, 0, 1, 1, 0, 1};

    private static final int[] LARGE_ROUND = {0, 0, 1, 0, 2, 0, 2, 1, 2, 2, 1, 2, 0, 2, 0, 1, 1, 1};

    /** The rows and columns that are kept free to move into. */
    public static int room(Format format) {
        return Math.min(format.width(), format.height()) >= 48 ? 2 : 1;
    }

    public static Shift at(int step, Format format) {
        int[] round = room(format) == 1 ? SMALL_ROUND : LARGE_ROUND;
        int place = 2 * Math.floorMod(step, round.length / 2);
        return new Shift(round[place], round[place + 1]);
    }
}
