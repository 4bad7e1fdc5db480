package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Surface;

/**
 * A widget's place on pixels.
 *
 * @param baseline the first row below the digits of its line
 * @param inverted whether it is drawn dark on a lit ground
 */
public record PixelArea(Surface surface, Pen pen, int baseline, Align align, boolean inverted) {
    PixelArea columns(int first, int count, Align newAlign, boolean newInverted) {
        return new PixelArea(surface.window(first, 0, count, surface.height()), pen, baseline, newAlign, newInverted);
    }

    /** The level that stands for {@code level} on this ground. */
    int ink(int level) {
        return inverted ? 0 : level;
    }
}
