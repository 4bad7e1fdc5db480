package org.oledgateway.render.widget;

import java.util.List;
import org.oledgateway.render.draw.CellGrid;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.screen.Item;

/** A curve of the last samples. On character cells it is columns of four heights, each one of the module's shapes. */
final class Trend extends Graph {
    private static final int CELL_LEVELS = 4;
    private static final int TALLEST = 40;

    private List<Double> shares;

    Trend(Item.Trend trend) {
        shares = trend.shares();
    }

    @Override
    public boolean fill(Item next) {
        if (next instanceof Item.Trend trend && !trend.shares().equals(shares)) {
            shares = trend.shares();
            changed();
        }
        return next instanceof Item.Trend;
    }

    @Override
    public Heights heights(Pen pen, int columnWidth, int columnHeight) {
        int least = pen.font().height() + (columnHeight >= TALLEST ? 4 : 0);
        return new Heights(least, columnHeight > columnWidth ? Math.min(columnWidth, columnHeight / 4) : TALLEST);
    }

    @Override
    boolean isMissing() {
        return shares.isEmpty();
    }

    @Override
    void plot(PixelArea area) {
        Surface whole = area.surface();
        int margin = whole.height() > 7 ? 1 : 0;
        Surface chart = whole.window(0, margin, whole.width(), whole.height() - 2 * margin);
        double[] columns = resample(chart.width());
        int previous = -1;
        for (int x = 0; x < columns.length; x++) {
            int y = Double.isNaN(columns[x]) ? -1 : (int) Math.round((1 - columns[x]) * (chart.height() - 1));
            if (y >= 0) {
                shade(chart, x, y);
                int joined = previous < 0 || previous == y ? y : previous + Integer.signum(y - previous);
                chart.fill(x, Math.min(y, joined), 1, Math.abs(y - joined) + 1L, Surface.BRIGHT);
            }
            previous = y;
        }
    }

    @Override
    void plot(CellArea area) {
        double[] columns = resample(area.width());
        for (int i = 0; i < columns.length; i++) {
            long top = Double.isNaN(columns[i])
                    ? CellGrid.BASELINE
                    : CellGrid.BASELINE - 1 - 2 * Math.round(columns[i] * (CELL_LEVELS - 1));
            area.put(i, CellGrid.drawing(y -> y >= top && y < CellGrid.BASELINE ? CellGrid.FULL_ROW : 0));
        }
    }

    /** A share for each of {@code count} places: the mean where samples are many, and a slope where they are few. */
    private double[] resample(int count) {
        double[] places = new double[count];
        int samples = shares.size();
        for (int i = 0; i < count; i++) {
            if (samples == 1) {
                places[i] = shares.get(0);
            } else if (samples >= count) {
                int from = i * samples / count;
                int to = (i + 1) * samples / count;
                for (int sample = from; sample < to; sample++) {
                    places[i] += shares.get(sample) / (to - from);
                }
            } else {
                double at = (double) i * (samples - 1) / (count - 1);
                int before = Math.min((int) at, samples - 2);
                places[i] = shares.get(before) + (shares.get(before + 1) - shares.get(before)) * (at - before);
            }
        }
        return places;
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
