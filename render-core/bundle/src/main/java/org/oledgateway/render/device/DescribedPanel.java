package org.oledgateway.render.device;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.oledgateway.display.Format;
import org.oledgateway.display.Panel;

/** A driver's panel and what it said of itself. Asking this one never runs the driver's code, which could hang. */
record DescribedPanel(
        Panel panel, Format format, int columnOffset, String wiring, boolean confirmsPresence, List<String> notes)
        implements Panel {
    /** Frames and the wear record of a larger panel would not fit a gateway's heap. */
    private static final int MOST_PIXELS = 500_000;

    static DescribedPanel of(Panel panel) {
        Format format = panel.format();
        if (format.width() < 1
                || format.height() < 1
                || format.white() < 1
                || (long) format.width() * format.height() > MOST_PIXELS) {
            throw new IllegalArgumentException(
                    "its driver gives the size " + format.width() + "x" + format.height() + " with levels up to "
                            + format.white() + ": expected 1 to " + MOST_PIXELS + " pixels that can be lit");
        }
        return new DescribedPanel(
                panel,
                format,
                panel.columnOffset(),
                Objects.requireNonNull(panel.wiring(), "wiring"),
                panel.confirmsPresence(),
                List.copyOf(panel.notes()));
    }

    @Override
    public Connection connect() throws IOException {
        return panel.connect();
    }
}
