package org.oledgateway.render.layout.pixels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.AlertPages;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Text;

/** An alert in pixels: a warning sign, how many more wait, and the text as large as it fits, in a frame if there is room. */
final class PixelAlert {
    private static final int PADDING = 3;
    private static final int GAP = 2;
    private static final int LARGEST_TEXT = 24;
    private static final int LARGEST_SIGN = 32;

    private final Text sign = Text.of(Icons.text("warning"));
    private final @Nullable Text count;
    private final FontFamily family;

    /** Where the sign, the count and the text go. */
    private record Places(Pen signPen, Box sign, Pen countPen, Box count, Box text) {}

    PixelAlert(int waiting, FontFamily family) {
        this.count = waiting > 0 ? AlertPages.count(waiting) : null;
        this.family = family;
    }

    AlertPages<Surface> pages(Text text, Box whole, Band band) {
        boolean banded = band.split(whole).size() > 1;
        Box main = band.larger(whole);
        boolean framed = Math.min(main.width(), main.height()) >= PixelLayout.SHORT;
        Box inner = framed ? main.inset(PADDING) : main;
        Places places = banded ? inBand(band.smaller(whole), inner) : inner.isUpright() ? above(inner) : beside(inner);
        Paragraph paragraph = Paragraph.of(text, places.text(), family, LARGEST_TEXT);
        var alert = new AlertPages<Surface>();
        for (List<WidgetRow> lines : paragraph.pages()) {
            var page = new Page<Surface>();
            if (framed) {
                page.decorate(
                        surface -> surface.roundBox(main.x(), main.y(), main.width(), main.height(), Surface.MUTED));
            }
            page.decorate(surface -> drawSign(surface.window(places.sign()), places.signPen()));
            if (count != null) {
                new PixelLine(WidgetRow.of(count), places.countPen()).place(page, places.count(), true);
            }
            paragraph.place(lines, page);
            alert.add(page, lines, paragraph.setter());
        }
        return alert;
    }

    /** The sign over the count, at the left. */
    private Places beside(Box area) {
        Pen countPen = new Pen(Fonts.upTo(area.height() >= 40 ? 14 : area.height() >= 24 ? 10 : 7));
        int countHeight = count == null ? 0 : countPen.font().height() + 1;
        Pen pen = signPen(Math.min(area.height() - countHeight, area.width() / 6));
        int height = sign.reach(pen, true) + sign.reach(pen, false);
        int width = Math.max(sign.width(pen), count == null ? 0 : count.width(countPen));
        int top = Math.max(0, (area.height() - height - countHeight) / 2);
        Box column = area.columns(area.height() >= PixelLayout.SHORT ? GAP : 0, width);
        return new Places(
                pen,
                column.rows(top, height),
                countPen,
                column.rows(top + height + 1, countHeight - 1),
                area.columns(column.right() - area.x() + GAP, area.width()));
    }

    /** The sign over the count, at the top of an upright panel. */
    private Places above(Box area) {
        Pen countPen = new Pen(Fonts.upTo(area.width() >= 40 ? 14 : 7));
        int countHeight = count == null ? 0 : countPen.font().height() + 1;
        Pen pen = signPen(Math.min(area.width(), area.height() / 4));
        int height = sign.reach(pen, true) + sign.reach(pen, false);
        int top = Math.min(area.height() / 16, 12);
        return new Places(
                pen,
                area.rows(top, height),
                countPen,
                area.rows(top + height + 1, countHeight - 1),
                area.below(top + height + countHeight + GAP));
    }

    /** The sign and the count have the band to themselves, since its colour catches the eye. */
    private Places inBand(Box band, Box text) {
        Pen pen = signPen(band.height());
        Pen countPen = new Pen(Fonts.upTo(Math.min(14, band.height())));
        int countWidth = count == null ? 0 : count.width(countPen) + 2 * GAP;
        int left = (band.width() - sign.width(pen) - countWidth) / 2;
        Box signBox = band.columns(left, sign.width(pen));
        return new Places(pen, signBox, countPen, band.columns(left + sign.width(pen), countWidth), text);
    }

    /** That of the largest sign within a square. */
    private Pen signPen(int side) {
        for (int size : Fonts.SIZES) {
            if (size <= LARGEST_SIGN && 2 * size <= 3 * side) {
                var pen = new Pen(Fonts.upTo(size));
                if (sign.width(pen) <= side) {
                    return pen;
                }
            }
        }
        return new Pen(Fonts.upTo(6));
    }

    private void drawSign(Surface place, Pen pen) {
        int height = sign.reach(pen, true) + sign.reach(pen, false);
        int baseline = (place.height() - height) / 2 + sign.reach(pen, true);
        place.text((place.width() - sign.width(pen)) / 2, baseline, sign.outline(), pen.font(), Surface.BRIGHT);
    }
}
