package org.oledgateway.render.layout.pixels;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.rows.SheetWidgets;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Pen;

/**
 * On a panel of two small lines, a big value can only be big if its title and label stand beside it.
 *
 * @param rest the rows that are not on the page
 */
record PixelCard(Page<Surface> page, List<WidgetRow> rest) {
    private static final int LOW = 16;
    private static final int CAPTION_FONT = 7;
    private static final int LEAST_DIGITS = 10;
    private static final int GAP = 3;

    /** Null unless the first row has a big value, or the second of a poster, and all fits side by side. */
    static @Nullable PixelCard of(SheetWidgets content, List<WidgetRow> rows, Box area, FontFamily family) {
        boolean twoRowPoster = content.isPoster() && rows.size() == 2;
        int index = twoRowPoster && !rows.get(0).isBig() ? 1 : 0;
        if (area.height() > LOW
                || area.height() <= 2 * CAPTION_FONT
                || content.font() != null
                || !family.isLegible(CAPTION_FONT)
                || rows.isEmpty()
                || !content.title().isText()
                || !rows.get(index).isText()
                || !(rows.get(index).isPair() ? rows.get(index).rightOnly() : rows.get(index)).isBig()) {
            return null;
        }
        WidgetRow main = rows.get(index);
        List<WidgetRow> rest = new ArrayList<>(rows);
        rest.remove(index);
        List<WidgetRow> captions = new ArrayList<>();
        if (!content.title().isEmpty()) {
            captions.add(WidgetRow.of(content.title().text().bright()));
        }
        if (main.isPair()) {
            captions.add(main.leftOnly());
        }
        WidgetRow value = main.with(List.of(), main.isPair() ? main.right() : main.widgets());
        if (twoRowPoster && rest.get(0).isText()) {
            List<WidgetRow> all = new ArrayList<>(captions);
            all.add(rest.get(0));
            Page<Surface> page = page(all, value, area, family);
            if (page != null) {
                return new PixelCard(page, List.of());
            }
        }
        Page<Surface> page = content.title().isEmpty() ? null : page(captions, value, area, family);
        return page == null ? null : new PixelCard(page, rest);
    }

    private static @Nullable Page<Surface> page(
            List<WidgetRow> captions, WidgetRow value, Box area, FontFamily family) {
        var pen = new Pen(family.upTo(CAPTION_FONT));
        int captionWidth = 0;
        for (WidgetRow caption : captions) {
            captionWidth = Math.max(captionWidth, new PixelLine(caption, pen).width());
        }
        int room = area.width() - captionWidth - GAP;
        PixelLine big = new PixelLine(value, pen).grown(room, area.height(), family);
        if (big.height() < LEAST_DIGITS) {
            return null;
        }
        var page = new Page<Surface>();
        Box left = area.columns(0, area.width() - big.width() - GAP);
        int height = area.height() / captions.size();
        for (int i = 0; i < captions.size(); i++) {
            Box box = left.rows(i * (area.height() - height), height);
            page.holds(captions.get(i));
            PixelLine.largest(captions.get(i), box, family, 10, 9, CAPTION_FONT).place(page, box, false);
        }
        page.holds(value);
        big.place(page, area.columns(area.width() - big.width(), big.width()), false);
        return page;
    }
}
