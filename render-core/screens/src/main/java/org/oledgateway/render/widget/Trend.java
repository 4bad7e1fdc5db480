package org.oledgateway.render.widget;

import java.util.Objects;
import org.oledgateway.render.draw.CellGrid;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.values.history.Curve;
import org.oledgateway.render.values.history.Span;

/** A curve that ends at its right edge. On character cells it is columns of four heights, each one of the module's shapes. */
final class Trend extends Graph {
    private static final int CELL_LEVELS = 4;
    private static final int TALLEST = 40;

    /** The least and the greatest share in a column; NaN if nothing is known of it. */
    private record Extent(double low, double high) {}

    private Item.Trend trend;

    Trend(Item.Trend trend) {
        this.trend = trend;
    }

    @Override
    public boolean fill(Item next) {
        if (next instanceof Item.Trend other && Objects.equals(other.span(), trend.span())) {
            if (!other.equals(trend)) {
                trend = other;
                changed();
            }
            return true;
        }
        return false;
    }

    @Override
    public Heights heights(Pen pen, int columnWidth, int columnHeight) {
        int least = pen.font().height() + (columnHeight >= TALLEST ? 4 : 0);
        int tallest = trend.span() == null ? TALLEST : columnHeight;
        return new Heights(least, columnHeight > columnWidth ? Math.min(columnWidth, columnHeight / 4) : tallest);
    }

    @Override
    boolean isMissing() {
        return Double.isNaN(trend.curve().low(0, trend.curve().size()));
    }

    @Override
    void plot(PixelArea area) {
        Surface whole = area.surface();
        int margin = whole.height() > 7 ? 1 : 0;
        Surface chart = whole.window(0, margin, whole.width(), whole.height() - 2 * margin);
        Span span = trend.span();
        chart = span == null ? chart : Axes.draw(chart, trend.range(), span);
        int lastTop = -1;
        int lastBottom = -1;
        for (int x = 0; x < chart.width(); x++) {
            Extent extent = extent(x, chart.width());
            if (Double.isNaN(extent.low())) {
                lastTop = -1;
                continue;
            }
            int top = (int) Math.round((1 - extent.high()) * (chart.height() - 1));
            int bottom = (int) Math.round((1 - extent.low()) * (chart.height() - 1));
            int from = lastTop < 0 ? top : Math.min(top, lastBottom + 1);
            int to = lastTop < 0 ? bottom : Math.max(bottom, lastTop - 1);
            shade(chart, x, bottom);
            chart.fill(x, from, 1, to - from + 1L, Surface.BRIGHT);
            lastTop = top;
            lastBottom = bottom;
        }
    }

    @Override
    void plot(CellArea area) {
        for (int i = 0; i < area.width(); i++) {
            double share = extent(i, area.width()).high();
            long top = Double.isNaN(share)
                    ? CellGrid.BASELINE
                    : CellGrid.BASELINE - 1 - 2 * Math.round(share * (CELL_LEVELS - 1));
            area.put(i, CellGrid.drawing(y -> y >= top && y < CellGrid.BASELINE ? CellGrid.FULL_ROW : 0));
        }
    }

    /** A column shows the extremes of all its steps, so that no peak is lost. Samples that are few get a column each. */
    private Extent extent(int column, int columns) {
        Curve curve = trend.curve();
        int unused = trend.span() == null ? Math.max(0, columns - curve.size()) : 0;
        if (column < unused) {
            return new Extent(Double.NaN, Double.NaN);
        }
        int from = stepAt(column - unused, columns - unused);
        int to = Math.max(from + 1, stepAt(column - unused + 1, columns - unused));
        double low = curve.low(from, to);
        double high = curve.high(from, to);
        if (column > unused && stepAt(column - unused - 1, columns - unused) == from && !Double.isNaN(low)) {
            // A step that is wider than a column shows its extremes once, and then leads on to the next.
            int end = Math.min(curve.size(), to + 1);
            double next = (curve.low(end - 1, end) + curve.high(end - 1, end)) / 2;
            low = Double.isNaN(next) ? (low + high) / 2 : Math.max(low, Math.min(high, next));
            high = low;
        }
        double one = trend.range().share(low);
        double other = trend.range().share(high);
        return new Extent(Math.min(one, other), Math.max(one, other));
    }

    private int stepAt(int column, int columns) {
        return column * trend.curve().size() / columns;
    }

    /** Under the curve: a glow that fades downwards, or sparse dots. */
    private static void shade(Surface chart, int x, int top) {
        int height = chart.height();
        if (chart.isGrey()) {
            for (int y = top + 1; y < height; y++) {
                chart.dot(x, y, 1 + 4 * (height - y) / height);
            }
        } else if (x % 2 == 0) {
            for (int y = height - 1; y > top + 1; y -= 2) {
                chart.dot(x, y, Surface.BRIGHT);
            }
        }
    }
}
