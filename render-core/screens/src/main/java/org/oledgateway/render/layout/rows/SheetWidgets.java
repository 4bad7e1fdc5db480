package org.oledgateway.render.layout.rows;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Line;
import org.oledgateway.render.screen.Sheet;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Slot;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;
import org.oledgateway.render.widget.Widgets;

/** A sheet as widgets. It takes later sheets for as long as they need no other layout. */
public final class SheetWidgets {
    private final WidgetRow title;
    private final List<WidgetRow> rows = new ArrayList<>();
    private final @Nullable Font font;
    private final String foreignLetters;

    /** The title and the lines as they were last taken, and the slots of all their items. */
    private final Line[] lines;

    private final Slot[] slots;
    private final @Nullable RowMark[] marks;

    public SheetWidgets(Sheet sheet, String otherText) {
        var widgets = new Widgets();
        font = sheet.font();
        lines = new Line[1 + sheet.lines().size()];
        lines[0] = sheet.title();
        marks = new RowMark[lines.length];
        title = row(0, widgets, mayHighlight(sheet.title())).from(WidgetRow.NO_SOURCE);
        boolean inset = false;
        for (Line line : sheet.lines()) {
            inset |= mayHighlight(line);
        }
        for (Line line : sheet.lines()) {
            lines[1 + rows.size()] = line;
            rows.add(row(1 + rows.size(), widgets, inset).from(rows.size()));
        }
        slots = widgets.slots().toArray(new Slot[0]);
        foreignLetters = widgets.foreignLetters() + otherText;
    }

    /** Gives the widgets their new values. Returns false if the sheet does not fit them; it is then of no more use. */
    @SuppressWarnings("ReferenceEquality") // only a short cut
    public boolean update(Sheet sheet) {
        if (sheet.font() != font || sheet.lines().size() != rows.size()) {
            return false;
        }
        int slot = 0;
        for (int i = 0; i < lines.length; i++) {
            Line before = lines[i];
            Line line = i == 0 ? sheet.title() : sheet.lines().get(i - 1);
            RowMark mark = marks[i];
            if (line.columns().size() != before.columns().size()
                    || (mark == null ? line.emphasis() != null : !mark.fill(line.emphasis()))) {
                return false;
            }
            for (int column = 0; column < line.columns().size(); column++) {
                int count = before.columns().get(column).size();
                if (line != before && !fill(line.columns().get(column), slot, count)) {
                    return false;
                }
                slot += count;
            }
            lines[i] = line;
        }
        return true;
    }

    public WidgetRow title() {
        return title;
    }

    public List<WidgetRow> rows() {
        return rows;
    }

    /** Null to let the layout choose. */
    @Nullable
    public Font font() {
        return font;
    }

    public FontFamily family(@Nullable Font extra) {
        return family(extra, "");
    }

    /** For a page that also shows this text. */
    public FontFamily family(@Nullable Font extra, String otherText) {
        return new FontFamily(foreignLetters + otherText, font, extra);
    }

    /** Whether it has a big value and no labels, which looks best with everything in the middle. */
    public boolean isPoster() {
        boolean big = false;
        for (WidgetRow row : rows) {
            if (!row.right().isEmpty()) {
                return false;
            }
            big |= row.isBig();
        }
        return big;
    }

    private boolean fill(List<Item> items, int first, int count) {
        if (items.size() != count) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (!slots[first + i].fill(items.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean mayHighlight(Line line) {
        Line.Emphasis emphasis = line.emphasis();
        return emphasis != null && emphasis.mayHighlight();
    }

    private WidgetRow row(int index, Widgets widgets, boolean inset) {
        Line.Emphasis emphasis = lines[index].emphasis();
        marks[index] = emphasis == null ? null : new RowMark(emphasis);
        List<List<Widget>> columns = new ArrayList<>();
        lines[index].columns().forEach(column -> columns.add(widgets.of(column)));
        WidgetRow row = WidgetRow.EMPTY.marked(marks[index], inset).withColumns(columns);
        if (!row.isText()) {
            columns.replaceAll(Text::trimAll);
        } else if (row.isBig() && !row.left().isEmpty() && row.left().get(0) instanceof Text first) {
            columns.set(0, List.of(first.withBigIcon()));
        }
        return row.withColumns(columns);
    }
}
