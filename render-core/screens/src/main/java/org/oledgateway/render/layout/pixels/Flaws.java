package org.oledgateway.render.layout.pixels;

import java.util.List;
import org.oledgateway.render.layout.rows.Table;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.widget.Graph;
import org.oledgateway.render.widget.Wrapper;

/** Scores how much worse rows read in one style than whole lines that stand still. */
record Flaws(Columns.Style style, Typesetter setter, boolean upright) {
    static final int PAGE = 14;

    private static final int FOLD = 2;
    private static final int WRAP = 6;
    private static final int BROKEN_ADDRESS = 10;
    private static final int SCROLL = 12;
    private static final int SCROLLING_ADDRESS = 20;
    private static final int NARROW_SCROLL = 30;
    private static final int FOLDED_TABLE = 30;
    private static final int SHORTENED = 12;
    private static final int HALF_EMPTY = 4;

    /** Of the screen's {@code rows}, which became the blocks of lines in {@code folded}. */
    int of(List<WidgetRow> rows, Table.Fitted table, List<List<WidgetRow>> folded) {
        int sum = (table.isFolded() ? FOLDED_TABLE : 0) + (isHalfEmpty(rows) ? HALF_EMPTY : 0);
        for (List<WidgetRow> lines : folded) {
            sum += ofBlock(lines);
        }
        int mostLost = 0;
        for (WidgetRow row : rows) {
            mostLost = Math.max(mostLost, formsLost(row, folded));
        }
        return sum + SHORTENED * mostLost;
    }

    private int ofBlock(List<WidgetRow> lines) {
        int sum = 0;
        WidgetRow before = null;
        for (WidgetRow line : lines) {
            if (before != null && before.source() == line.source()) {
                sum += ofBreak(before, line);
            }
            sum += setter.fits(line) ? 0 : ofScrolling(line);
            before = line;
        }
        return sum;
    }

    /** Of one row that goes on in a second line. */
    private int ofBreak(WidgetRow before, WidgetRow line) {
        if (style.captions() && (line.isBig() || line.has(Graph.class))) {
            return 0;
        }
        boolean wrapped = line.isText()
                && before.isText()
                && line.left().isEmpty() == before.left().isEmpty();
        return !wrapped ? FOLD : upright || style.narrow() ? WRAP : BROKEN_ADDRESS;
    }

    /** What scrolls in any font should not do so in the largest, nor a letter or two at a time. */
    private int ofScrolling(WidgetRow line) {
        int size = style.pen().font().height();
        int width = setter.width();
        boolean address =
                line.source() != WidgetRow.NO_SOURCE && new Wrapper(line.text(), style.pen(), width).hasAddress(true);
        return (style.narrow() ? NARROW_SCROLL : SCROLL)
                + (width < 4 * size ? 3 * size : size > 12 ? size : 0)
                + (address ? SCROLLING_ADDRESS : 0);
    }

    /** Whether short rows have a wide panel's whole width between their labels and values. */
    private boolean isHalfEmpty(List<WidgetRow> rows) {
        boolean empty = setter.width() >= ColumnChooser.WIDE && rows.size() > 1;
        for (WidgetRow row : rows) {
            empty &= row.isText() && !row.isTabular() && !row.isBig() && 2 * setter.widthOf(row) < setter.width();
        }
        return empty;
    }

    /** How many forms of its {@code {fit}} this row has had to pass over. */
    private static int formsLost(WidgetRow row, List<List<WidgetRow>> folded) {
        int all = shorterForms(row);
        if (all == 0) {
            return 0;
        }
        int left = 0;
        for (List<WidgetRow> lines : folded) {
            for (WidgetRow line : lines) {
                left = line.source() == row.source() ? Math.max(left, shorterForms(line)) : left;
            }
        }
        return Math.max(0, all - left);
    }

    private static int shorterForms(WidgetRow row) {
        WidgetRow shorter = row.shortened();
        return shorter == null ? 0 : 1 + shorterForms(shorter);
    }
}
