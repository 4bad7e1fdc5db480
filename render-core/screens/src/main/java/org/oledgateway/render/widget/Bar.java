package org.oledgateway.render.widget;

import org.oledgateway.display.Cell;
import org.oledgateway.render.draw.CellGrid;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.screen.Item;

/** A bar that fills from the left. On character cells it takes three of the module's eight shapes. */
final class Bar extends Graph {
    private static final int DOTTED_ROW = 0b10101;

    private double share;

    Bar(Item.Bar bar) {
        share = bar.share();
    }

    @Override
    public boolean fill(Item next) {
        if (next instanceof Item.Bar bar && Double.compare(bar.share(), share) != 0) {
            share = bar.share();
            changed();
        }
        return next instanceof Item.Bar;
    }

    @Override
    public Heights heights(Pen pen, int columnWidth, int columnHeight) {
        return new Heights(pen.font().height(), pen.font().height());
    }

    @Override
    boolean isMissing() {
        return Double.isNaN(share);
    }

    @Override
    void plot(PixelArea area) {
        int width = area.surface().width();
        int height = area.pen().font().digitHeight();
        Surface bar = area.surface().window(0, (long) area.baseline() - height, width, height);
        if (bar.isGrey()) {
            bar.fill(0, 0, width, height, Surface.FAINT - 1);
            int filled = (int) Math.round(share * width);
            int shades = Surface.BRIGHT - Surface.MUTED + 1;
            for (int shade = 0; shade < shades; shade++) {
                int from = (shade * width + shades - 1) / shades;
                bar.fill(from, 0, (long) filled - from, height, Surface.MUTED + shade);
            }
        } else {
            int inset = height >= 6 ? 2 : 1;
            bar.roundBox(0, 0, width, height, Surface.BRIGHT);
            bar.fill(inset, inset, Math.round(share * (width - 2 * inset)), height - 2L * inset, Surface.BRIGHT);
        }
    }

    @Override
    void plot(CellArea area) {
        long dots = Math.round(share * area.width() * Cell.WIDTH);
        for (int i = 0; i < area.width(); i++) {
            int lit = CellGrid.FULL_ROW << (Cell.WIDTH - Surface.clamp(dots - (long) i * Cell.WIDTH, 0, Cell.WIDTH));
            area.put(i, CellGrid.drawing(y -> rowOf(y, lit)));
        }
    }

    /** A dotted track shows how far the bar can go. */
    private static int rowOf(int y, int lit) {
        if (y == 0 || y == CellGrid.BASELINE) {
            return 0;
        }
        return y == CellGrid.BASELINE - 1 ? lit | DOTTED_ROW : lit;
    }
}
