package org.oledgateway.render.layout;

import java.util.EnumSet;
import java.util.List;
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
        REJECT,
        DIGIT_0,
        DIGIT_1,
        DIGIT_2,
        DIGIT_3,
        DIGIT_4,
        DIGIT_5,
        DIGIT_6,
        DIGIT_7,
        DIGIT_8,
        DIGIT_9;

        /** The keys of a keypad, from 0 to 9. */
        public static final List<Part> DIGITS = List.copyOf(EnumSet.range(DIGIT_0, DIGIT_9));
    }

    public boolean contains(int x, int y) {
        return x >= region.x()
                && x < region.x() + region.width()
                && y >= region.y()
                && y < region.y() + region.height();
    }
}
