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

    public SheetWidgets(Sheet sheet, String otherText) {
        var widgets = new Widgets();
        font = sheet.font();
        lines = new Line[1 + sheet.lines().size()];
        lines[0] = sheet.title();
        title = row(sheet.title(), WidgetRow.NO_SOURCE, widgets);
        for (Line line : sheet.lines()) {
            lines[1 + rows.size()] = line;
            rows.add(row(line, rows.size(), widgets));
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
            int left = before.left().size();
            int right = before.right().size();
            if (line != before && !(fill(line.left(), slot, left) && fill(line.right(), slot + left, right))) {
                return false;
            }
            lines[i] = line;
            slot += left + right;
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

    private static WidgetRow row(Line line, int source, Widgets widgets) {
        var row = new WidgetRow(widgets.of(line.left()), widgets.of(line.right()), source, false);
        if (row.isText() && row.isBig() && !row.left().isEmpty() && row.left().get(0) instanceof Text first) {
            return row.with(List.of(first.withBigIcon()), row.right());
        }
        return row.isText() ? row : row.with(Text.trimAll(row.left()), Text.trimAll(row.right()));
    }
}
