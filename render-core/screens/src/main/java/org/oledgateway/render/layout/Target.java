package org.oledgateway.render.layout;

import org.oledgateway.content.Layer;
import org.oledgateway.render.screen.control.PlacedControl;

/** Something on the glass that can be pressed, and where it lies in the frame's pixels. */
public record Target(PlacedControl control, Part part, Layer.Region region) {
    /** The control itself, or one of the keys of its open edit or question. */
    public enum Part {
        CONTROL,
        LESS,
        MORE,
        /** Confirms the edit, or answers Yes. */
        ACCEPT,
        /** Discards the edit, or answers No. */
        REJECT
    }

    public boolean contains(int x, int y) {
        return x >= region.x()
                && x < region.x() + region.width()
                && y >= region.y()
                && y < region.y() + region.height();
    }
}
