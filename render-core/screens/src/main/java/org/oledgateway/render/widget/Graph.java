package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;

/** A picture of a value, which takes the width that the text leaves. A missing value is a dash. */
public abstract sealed class Graph implements Widget, Slot permits Bar, Trend {
    private static final int LEAST_CELLS = 4;

    private int version;

    abstract boolean isMissing();

    abstract void plot(PixelArea area);

    abstract void plot(CellArea area);

    final void changed() {
        version++;
    }

    @Override
    public final int version() {
        return version;
    }

    @Override
    public final boolean stretches() {
        return true;
    }

    @Override
    public final int width(Pen pen) {
        return 3 * pen.font().digitHeight() + 2;
    }

    @Override
    public final int width(CellRuler ruler) {
        return LEAST_CELLS;
    }

    @Override
    public final void draw(PixelArea area, Timing timing) {
        if (isMissing()) {
            area.surface().text(0, area.baseline(), Phrase.DASHES, area.pen().font(), Surface.MUTED);
        } else {
            plot(area);
        }
    }

    @Override
    public final void draw(CellArea area, Timing timing) {
        if (isMissing()) {
            area.write(0, '-');
        } else {
            plot(area);
        }
    }
}
