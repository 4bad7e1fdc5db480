package org.oledgateway.render.layout.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.layout.Layout;
import org.oledgateway.render.layout.LayoutRequest;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Graph;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Pressable;

/**
 * Tries fonts and columns, and picks what reads best: the largest font that needs the fewest pages and the least
 * scrolling.
 *
 * @param finger the least side of what can be pressed; 0 without touch
 * @param narrow see {@link Layout#isNarrow}
 */
record ColumnChooser(LayoutRequest request, FontFamily family, int finger, boolean dropGraphs, boolean narrow) {
    /** A bundled font's size, and how many {@link Columns#flaws} it is worth to have a larger one instead. */
    private record Choice(int size, int penalty) {}

    private static final List<Choice> CHOICES = List.of(
            new Choice(24, -2),
            new Choice(20, -1),
            new Choice(14, 0),
            new Choice(12, 1),
            new Choice(10, 3),
            new Choice(9, 6),
            new Choice(7, 9),
            new Choice(6, 14));

    private static final int ILLEGIBLE_PENALTY = 200;
    static final int WIDE = 180;
    private static final int NARROW = 48;

    /**
     * The best columns for these areas.
     *
     * @param title heads the first page, as a line like the others
     * @param modest whether the rows must not outshout a title above them
     */
    Columns best(WidgetRow title, List<WidgetRow> rows, List<Box> areas, boolean modest) {
        Font own = request.content().font();
        boolean poster = request.content().isPoster();
        int width = areas.get(0).width();
        int height = 0;
        for (Box area : areas) {
            height = Math.max(height, area.height());
        }
        int usual = modest || poster || hasControls(rows) ? 12 : 14;
        int largest = request.plainText() ? 24 : width >= WIDE && !hasBig(rows) ? (hasControls(rows) ? 14 : 20) : usual;
        boolean wide = width >= WIDE
                && areas.size() == 1
                && !request.plainText()
                && rows.size() > (poster ? 2 : 1)
                && rows.stream().noneMatch(WidgetRow::isTabular);
        boolean cards = wide && !poster && suitCaptions(rows);
        Columns best = null;
        int leastCost = Integer.MAX_VALUE;
        for (Choice choice : own == null ? CHOICES : List.of(new Choice(0, 0))) {
            int size = choice.size();
            int penalty = choice.penalty() + (own != null || family.isLegible(size) ? 0 : ILLEGIBLE_PENALTY);
            boolean possible = size == 6 ? width < NARROW || height < 7 : size <= Math.min(largest, height);
            if (!possible || penalty >= leastCost) {
                continue;
            }
            Font font = own == null ? family.upTo(size) : family.extend(own);
            var pen = new Pen(font, font, finger);
            // The first is the one to prefer.
            List<Columns.Style> styles = new ArrayList<>();
            if (cards && size <= 14) {
                styles.add(new Columns.Style(pen, family, 2, true, dropGraphs, narrow && !request.plainText()));
            }
            styles.add(new Columns.Style(pen, family, 1, height > width, dropGraphs, narrow && !request.plainText()));
            if (wide && size <= 14) {
                styles.add(new Columns.Style(pen, family, 2, false, dropGraphs, narrow && !request.plainText()));
            }
            for (int i = 0; i < styles.size() && penalty + 2 * i < leastCost; i++) {
                var columns = new Columns(title, request.content().title(), rows, styles.get(i), areas);
                int cost = penalty + columns.flaws() + 2 * i;
                if (cost < leastCost) {
                    best = columns;
                    leastCost = cost;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    static boolean hasControls(List<WidgetRow> rows) {
        for (WidgetRow row : rows) {
            if (row.has(Pressable.class)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasBig(List<WidgetRow> rows) {
        return rows.stream().anyMatch(WidgetRow::isBig);
    }

    private static boolean suitCaptions(List<WidgetRow> rows) {
        for (WidgetRow row : rows) {
            if (row.isPair() && (row.isBig() || row.has(Graph.class))) {
                return true;
            }
        }
        return false;
    }
}
