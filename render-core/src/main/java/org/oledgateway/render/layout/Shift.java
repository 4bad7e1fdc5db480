package org.oledgateway.render.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.oledgateway.display.Format;

/** How far the picture is moved against burn-in. */
record Shift(int x, int y) {
    private static final List<Shift> SMALL_ROUND = round(0, 0, 1, 0, 1, 1, 0, 1);
    private static final List<Shift> LARGE_ROUND = round(0, 0, 1, 0, 2, 0, 2, 1, 2, 2, 1, 2, 0, 2, 0, 1, 1, 1);

    /** The rows and columns that are kept free to move into. */
    static int room(Format format) {
        return Math.min(format.width(), format.height()) >= 48 ? 2 : 1;
    }

    static Shift at(int step, Format format) {
        List<Shift> round = room(format) == 1 ? SMALL_ROUND : LARGE_ROUND;
        return round.get(Math.floorMod(step, round.size()));
    }

    private static List<Shift> round(int... places) {
        return IntStream.range(0, places.length / 2)
                .mapToObj(i -> new Shift(places[2 * i], places[2 * i + 1]))
                .toList();
    }
}
