package org.oledgateway.render.layout.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.widget.Ruler;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;

/** The places of the columns in which a screen's rows of three or more line up. */
public final class Table {
    /** A screen's title and rows, and the typesetter for them. */
    public record Fitted(WidgetRow title, List<WidgetRow> rows, Typesetter setter) {
        /** Whether it has columns for which there is no room. */
        public boolean isFolded() {
            return setter.table() == null && rows.stream().anyMatch(WidgetRow::isTabular);
        }
    }

    private final int[] starts;
    private final int[] widths;

    /** What the gap after each column has beyond the least. */
    private final int[] gaps;

    private final boolean[] atRight;

    private Table(int count) {
        starts = new int[count];
        widths = new int[count];
        gaps = new int[count];
        atRight = new boolean[count];
    }

    /** Lines the columns up, in the longest forms of their texts that allow it. If none do, all stays as it is. */
    public static Fitted fit(WidgetRow title, List<WidgetRow> rows, Typesetter setter) {
        List<WidgetRow> all = new ArrayList<>(rows);
        all.add(title);
        for (boolean more = all.stream().anyMatch(WidgetRow::isTabular); more; ) {
            Table table = of(all.stream().filter(WidgetRow::isTabular).toList(), setter);
            if (table != null) {
                return new Fitted(
                        all.get(rows.size()),
                        all.subList(0, rows.size()),
                        new Typesetter(setter.ruler(), setter.width(), table));
            }
            more = all.stream().anyMatch(row -> row.isTabular() && row.shortened() != null);
            all.replaceAll(row -> row.isTabular() ? Objects.requireNonNullElse(row.shortened(), row) : row);
        }
        return new Fitted(title, rows, setter);
    }

    /** Whether each of the line's cells fits its column. A title may have another font than the rows. */
    public boolean holds(WidgetRow line, Ruler ruler) {
        for (int i = 0; i < line.columns().size(); i++) {
            if (widthOf(line.columns().get(i), ruler) > widths[columnOf(line, i)]) {
                return false;
            }
        }
        return line.isTabular();
    }

    List<Typesetter.Span> set(WidgetRow line, Ruler ruler) {
        List<Typesetter.Span> spans = new ArrayList<>();
        for (int i = 0; i < line.columns().size(); i++) {
            List<Widget> cell = line.columns().get(i);
            int column = columnOf(line, i);
            WidgetRow alone =
                    atRight[column] ? WidgetRow.EMPTY.with(List.of(), cell) : WidgetRow.EMPTY.with(cell, List.of());
            for (Typesetter.Span span : new Typesetter(ruler, widths[column]).set(alone, Typesetter.Tabs.NONE, false)) {
                spans.add(span.movedBy(starts[column]));
            }
        }
        return spans;
    }

    /** Null if they do not fit. */
    private static @Nullable Table of(List<WidgetRow> rows, Typesetter setter) {
        Ruler ruler = setter.ruler();
        var table = new Table(
                rows.stream().mapToInt(row -> row.columns().size()).max().orElseThrow());
        int count = table.widths.length;
        boolean inset = rows.stream().anyMatch(WidgetRow::inset);
        int gap = ruler.columnGap();
        int spare = setter.width() - (count - 1) * gap - (inset ? ruler.highlightBefore() + ruler.highlightAfter() : 0);
        List<Integer> stretching = new ArrayList<>();
        for (int column = 0; column < count; column++) {
            List<List<Widget>> cells = table.cells(rows, column);
            table.widths[column] =
                    cells.stream().mapToInt(cell -> widthOf(cell, ruler)).max().orElse(0);
            table.atRight[column] = column == count - 1 || isNumeric(cells);
            spare -= table.widths[column];
            if (cells.stream().flatMap(List::stream).anyMatch(Widget::stretches)) {
                stretching.add(column);
            }
        }
        if (spare < 0) {
            return null;
        }
        table.widen(stretching, spare);
        for (int column = 0, x = inset ? ruler.highlightBefore() : 0; column < count; column++) {
            table.starts[column] = x;
            x += table.widths[column] + gap + table.gaps[column];
        }
        return table;
    }

    /** Bars and buttons take what is spare. Without any, it parts the columns evenly, and those beside a gap may reach into it. */
    private void widen(List<Integer> stretching, int spare) {
        int shares = stretching.isEmpty() ? widths.length - 1 : stretching.size();
        for (int i = 0; i < shares; i++) {
            int share = (spare + i) / shares;
            if (!stretching.isEmpty()) {
                widths[stretching.get(i)] += share;
            } else if (atRight[i] && !atRight[i + 1]) {
                gaps[i] = share;
            } else {
                int toLeft = atRight[i] ? 0 : atRight[i + 1] ? share / 2 : share;
                widths[i] += toLeft;
                widths[i + 1] += share - toLeft;
            }
        }
    }

    private List<List<Widget>> cells(List<WidgetRow> rows, int column) {
        List<List<Widget>> cells = new ArrayList<>();
        for (WidgetRow row : rows) {
            for (int i = 0; i < row.columns().size(); i++) {
                if (columnOf(row, i) == column) {
                    cells.add(row.columns().get(i));
                }
            }
        }
        return cells;
    }

    /** A row that has fewer columns than the others still ends at the right. */
    private int columnOf(WidgetRow row, int index) {
        return index == row.columns().size() - 1 ? widths.length - 1 : index;
    }

    /** Fixed words among numbers are a heading, and follow them. */
    private static boolean isNumeric(List<List<Widget>> cells) {
        boolean anyNumber = false;
        for (List<Widget> cell : cells) {
            if (cell.size() == 1 && cell.get(0) instanceof Text text) {
                if (!text.isNumeric() && !text.isFixed()) {
                    return false;
                }
                anyNumber |= text.isNumeric();
            }
        }
        return anyNumber;
    }

    private static int widthOf(List<Widget> cell, Ruler ruler) {
        return new Typesetter(ruler, 0).widthOf(WidgetRow.EMPTY.with(cell, List.of()));
    }
}
