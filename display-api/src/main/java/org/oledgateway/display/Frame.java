package org.oledgateway.display;

import java.util.Collections;

/** One immutable picture for a display. */
public sealed interface Frame permits Pixels, Cells {
    Format format();

    /** The picture as pixels; for cells, their shapes side by side. */
    Pixels pixels();

    /** A frame with nothing lit. */
    static Frame blank(Format format) {
        if (format instanceof Format.Characters lines) {
            return new Cells(lines, Collections.nCopies(lines.columns() * lines.rows(), Cell.BLANK), null);
        }
        return new Pixels(format.width(), format.height(), format.white(), new byte[format.width() * format.height()]);
    }
}
