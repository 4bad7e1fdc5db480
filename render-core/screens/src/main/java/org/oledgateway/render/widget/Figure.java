package org.oledgateway.render.widget;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;

/** A picture that has a line, or a side of the panel, to itself. Where it cannot be drawn, its text stands for it. */
public abstract sealed class Figure implements Widget, Slot permits QrFigure, ImageFigure {
    /** The size that it takes within the one given; null if it cannot be drawn there. */
    public abstract @Nullable Box size(int width, int height);

    /** Null if nothing stands for it. */
    public abstract @Nullable Text asText();

    /** On a surface of its {@link #size}. */
    abstract void paint(Surface surface, Timing timing);

    @Override
    public final int width(Pen pen) {
        return 0;
    }

    @Override
    public final int width(CellRuler ruler) {
        Text text = asText();
        return text == null ? 0 : text.width(ruler);
    }

    @Override
    public final boolean stretches() {
        return true;
    }

    @Override
    public final Heights heights(Pen pen, int columnWidth, int columnHeight) {
        Box size = size(columnWidth, columnHeight);
        int height = size == null ? 0 : size.height() + 2;
        return new Heights(height, height);
    }

    /** It never changes: another picture or code makes another figure. */
    @Override
    public final int version() {
        return 0;
    }

    @Override
    public final void draw(PixelArea area, Timing timing) {
        Surface whole = area.surface();
        Box size = size(whole.width(), whole.height());
        if (size != null) {
            int x = (whole.width() - size.width()) / 2;
            paint(whole.window(x, (whole.height() - size.height()) / 2, size.width(), size.height()), timing);
        }
    }

    @Override
    public final void draw(CellArea area, Timing timing) {
        Text text = asText();
        if (text != null) {
            text.draw(area, timing);
        }
    }
}
