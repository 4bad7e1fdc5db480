package org.oledgateway.render.layout.pixels;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.render.draw.Box;

/**
 * The rows from {@code top} up to {@code bottom} that no text may take: at some step against burn-in they lie across
 * the edge of a two-colour glass. Without such an edge there are none.
 */
record Band(int top, int bottom) {
    static final Band NONE = new Band(0, 0);

    /** Lower parts of an area hold no line. */
    private static final int LEAST_HEIGHT = 6;

    boolean crosses(Box box) {
        return top < bottom && box.y() < bottom && box.bottom() > top;
    }

    /** The area, or its parts above and below the edge. There is at least one. */
    List<Box> split(Box area) {
        if (!crosses(area)) {
            return List.of(area);
        }
        List<Box> parts = new ArrayList<>();
        for (Box part : List.of(above(area), below(area))) {
            if (part.height() >= LEAST_HEIGHT) {
                parts.add(part);
            }
        }
        return parts.isEmpty() ? List.of(larger(area)) : parts;
    }

    /** The area itself if the edge does not cross it. */
    Box larger(Box area) {
        return !crosses(area) ? area : above(area).height() > below(area).height() ? above(area) : below(area);
    }

    Box smaller(Box area) {
        return above(area).height() > below(area).height() ? below(area) : above(area);
    }

    private Box above(Box area) {
        return area.rows(0, top - area.y());
    }

    private Box below(Box area) {
        return area.below(bottom - area.y());
    }
}
