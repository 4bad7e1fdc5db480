package org.oledgateway.render.layout.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.rows.RowFolder;
import org.oledgateway.render.layout.rows.RowMark;
import org.oledgateway.render.layout.rows.SheetWidgets;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;

/** A status strip: the title and rows of its screen as one line along the bottom of an area, under a rule. */
record PixelStrip(List<WidgetRow> lines, Pen pen, Box area) {
    private static final int MOST_LINES = 3;

    /** Null if it has nothing to show, or no room. */
    static @Nullable PixelStrip of(SheetWidgets content, @Nullable Font extraFont, Box area, Band band) {
        List<Widget> left = new ArrayList<>(content.title().left());
        List<Widget> right = new ArrayList<>(content.title().right());
        for (WidgetRow row : content.rows()) {
            if (row.figure() == null) {
                append(left, row.left());
                append(right, row.right());
            }
        }
        RowMark mark = content.rows().stream()
                .map(WidgetRow::mark)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(content.title().mark());
        WidgetRow line = WidgetRow.EMPTY
                .with(left, right)
                .marked(mark, mark != null && mark.emphasis().mayHighlight());
        if (line.isEmpty() || area.height() < PixelScreen.ROOMY) {
            return null;
        }
        FontFamily family = content.family(extraFont);
        var pen = new Pen(family.upTo(family.isLegible(7) ? 7 : 12));
        var folder = new RowFolder(new Typesetter(pen, area.width()), MOST_LINES, RowFolder.Wrap.NOTHING, false, false);
        List<WidgetRow> folded = folder.fold(line);
        boolean tall = area.height() > 2 * PixelScreen.ROOMY && folded.size() <= MOST_LINES;
        var strip = new PixelStrip(tall ? folded : List.of(line.firstForm(folder.setter()::fits)), pen, area);
        return band.crosses(area.below(strip.top())) || 2 * strip.top() < area.height() ? null : strip;
    }

    /** What it leaves of the area. */
    Box above() {
        return area.rows(0, top() - 3);
    }

    void place(Page<Surface> page) {
        int top = top();
        page.holdsStrip();
        page.decorate(surface -> surface.rule(area.x(), area.y() + top - 2, area.width()));
        int height = pen.font().height();
        for (int i = 0; i < lines.size(); i++) {
            new PixelLine(lines.get(i), pen).place(page, area.rows(top + i * (height + 1), height), false);
        }
    }

    private int top() {
        return area.height() - lines.size() * (pen.font().height() + 1) + 1;
    }

    private static void append(List<Widget> side, List<Widget> more) {
        for (Widget widget : more) {
            int last = side.size() - 1;
            if (last >= 0 && side.get(last) instanceof Text before && widget instanceof Text text) {
                side.set(last, before.then("  ", text));
            } else {
                side.add(widget);
            }
        }
    }
}
