package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Timing;

/** A part of a row. Its measures hold for all the values that its {@link Slot}s accept. */
public interface Widget {
    /** The least and the most pixel rows that it can use. */
    record Heights(int least, int most) {}

    /** The least width in pixels. */
    int width(Pen pen);

    /** The least width in character cells. */
    int width(CellRuler ruler);

    /** In a column of this size. */
    Heights heights(Pen pen, int columnWidth, int columnHeight);

    /** On a dark area. */
    void draw(PixelArea area, Timing timing);

    /** On blank cells. */
    void draw(CellArea area, Timing timing);

    /** Changes whenever it has to be drawn again for another reason than time. */
    int version();

    /** Whether it shares the width that the others leave. */
    default boolean stretches() {
        return false;
    }

    /** Whether its first character cell is blank or a marker, and so parts it from what stands before. */
    default boolean hasMarkerCell() {
        return false;
    }
}
