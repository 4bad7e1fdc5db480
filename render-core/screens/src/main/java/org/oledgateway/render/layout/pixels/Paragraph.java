package org.oledgateway.render.layout.pixels;

import java.util.List;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.AlertPages;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Text;

/** Text that is wrapped and centred in a box, in the largest font that holds it, or else a page at a time. */
record Paragraph(Pen pen, Box box, List<List<WidgetRow>> pages) {
    private static final int[] SIZES = {24, 20, 14, 12, 10, 9, 7};

    static Paragraph of(Text text, Box box, FontFamily family, int largest) {
        for (int size : SIZES) {
            if (size <= Math.min(largest, box.height()) && family.isLegible(size)) {
                var pen = new Pen(family.upTo(size));
                // Wrapping what can never fit would only cost time.
                if (pen.font().height() <= box.height() && text.width(pen) <= 2L * lines(pen, box) * box.width()) {
                    Paragraph paragraph = of(text, box, pen);
                    if (paragraph.isWhole()) {
                        return paragraph;
                    }
                }
            }
        }
        int easy = box.width() < 32 ? 6 : Math.min(box.width(), 2 * box.height()) < 64 ? 7 : 10;
        int size = family.isLegible(easy) ? easy : 12;
        return of(text, box, new Pen(family.upTo(Math.min(size, box.height()))));
    }

    private static Paragraph of(Text text, Box box, Pen pen) {
        return new Paragraph(pen, box, AlertPages.wrap(text, new Typesetter(pen, box.width()), lines(pen, box)));
    }

    Typesetter setter() {
        return new Typesetter(pen, box.width());
    }

    /** Whether all of it shows at once and stands still, and no reading or address is broken. */
    boolean isWhole() {
        for (WidgetRow line : pages.get(0)) {
            if (!setter().fits(line) || line.tied()) {
                return false;
            }
        }
        return pages.size() == 1;
    }

    void place(List<WidgetRow> lines, Page<Surface> page) {
        int height = pen.font().height();
        int y = Math.max(0, (box.height() + 1 - lines.size() * (height + 1)) / 2);
        for (WidgetRow line : lines) {
            new PixelLine(line, pen).place(page, box.rows(y, height), true);
            y += height + 1;
        }
    }

    private static int lines(Pen pen, Box box) {
        return Math.max(1, (box.height() + 1) / (pen.font().height() + 1));
    }
}
