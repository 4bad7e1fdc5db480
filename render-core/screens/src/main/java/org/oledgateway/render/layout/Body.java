package org.oledgateway.render.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cells.Cursor;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.screen.ScreenSpec;

/** What lies under the overlays and the alert. */
public sealed interface Body {
    /** A screen. */
    record Screen(ScreenSpec spec) implements Body {}

    /** Lines of plain text. Only a character display shows the cursor. */
    record Text(List<String> lines, @Nullable Cursor cursor) implements Body {
        public Text {
            lines = List.copyOf(lines);
        }
    }

    /** A picture, fitted to the panel. */
    record Image(Picture picture) implements Body {}

    /** A pattern to inspect the glass with. */
    record Inspection(InspectionPattern pattern) implements Body {}

    /** A cross to be tapped, around this pixel. No layer lies over it. */
    record Target(int x, int y) implements Body {}

    /** Darkness. */
    record Empty() implements Body {}
}
