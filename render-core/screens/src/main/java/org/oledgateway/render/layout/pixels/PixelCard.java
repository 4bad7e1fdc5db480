package org.oledgateway.render.layout.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.rows.SheetWidgets;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Wrapper;

/** On a panel of two small lines, a big value can only be big on a page of its own, with its title and label beside it. */
final class PixelCard {
    private static final int LOW = 16;
    private static final int CAPTION_FONT = 7;
    private static final int LEAST_DIGITS = 9;
    private static final int GAP = 3;

    /** The pages of the big values, and the title and rows that are on none of them. */
    record Cards(List<Page<Surface>> pages, WidgetRow title, List<WidgetRow> rest) {}

    private final Box area;
    private final FontFamily family;
    private final Pen pen;

    private PixelCard(Box area, FontFamily family) {
        this.area = area;
        this.family = family;
        pen = new Pen(family.upTo(CAPTION_FONT));
    }

    /** Null if the panel is higher, the value has it to itself, or no row has a big value that leaves room for its captions. */
    static @Nullable Cards of(SheetWidgets content, List<WidgetRow> rows, Box area, FontFamily family) {
        if (area.height() > LOW
                || area.height() <= 2 * CAPTION_FONT
                || content.font() != null
                || !family.isLegible(CAPTION_FONT)
                || !content.title().isText()) {
            return null;
        }
        var card = new PixelCard(area, family);
        WidgetRow title = content.title();
        if (title.isEmpty() && rows.size() == 1 && !rows.get(0).isPair()) {
            return null;
        }
        Page<Surface> poster = content.isPoster() && rows.size() == 2 ? card.poster(title, rows) : null;
        if (poster != null) {
            return new Cards(List.of(poster), WidgetRow.EMPTY, List.of());
        }
        boolean allBig = rows.stream().allMatch(WidgetRow::isBig);
        List<Page<Surface>> pages = new ArrayList<>();
        List<WidgetRow> rest = new ArrayList<>();
        for (WidgetRow row : rows) {
            // A title with two sides and a label are too much for two short lines.
            boolean titled = pages.isEmpty() && (allBig || !(title.isPair() && row.isPair()));
            Page<Surface> page = card.page(
                    captions(titled ? title : WidgetRow.EMPTY, row.isPair() ? row.leftOnly() : WidgetRow.EMPTY),
                    row,
                    /* mayStep= */ true);
            if (page != null) {
                pages.add(page);
                title = titled ? WidgetRow.EMPTY : title;
            } else if (row.isBig() && pages.isEmpty()) {
                return null;
            } else {
                rest.add(row);
            }
        }
        return pages.isEmpty() ? null : new Cards(pages, title, rest);
    }

    /** Two lines at most. */
    private static List<WidgetRow> captions(WidgetRow title, WidgetRow label) {
        List<WidgetRow> lines = title.isPair() && label.isEmpty()
                ? List.of(title.leftOnly().bright(), title.with(title.right(), List.of()))
                : List.of(
                        title.isEmpty()
                                ? title
                                : title.with(List.of(title.text().bright()), List.of()),
                        label);
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    /** The other of a poster's two rows is the big one's caption, if all stands still so. */
    private @Nullable Page<Surface> poster(WidgetRow title, List<WidgetRow> rows) {
        int big = rows.get(0).isBig() ? 0 : 1;
        List<WidgetRow> captions = captions(title, rows.get(1 - big));
        return rows.get(1 - big).isText() && !rows.get(1 - big).isBig()
                ? page(captions, rows.get(big), /* mayStep= */ false)
                : null;
    }

    /** Where the value would be too small beside whole captions, they are shortened, wrapped, and then go by words. */
    private @Nullable Page<Surface> page(List<WidgetRow> captions, WidgetRow row, boolean mayStep) {
        WidgetRow value = row.with(List.of(), row.isPair() ? row.right() : row.widgets());
        if (!row.isText() || row.isTabular() || !value.isBig()) {
            return null;
        }
        List<WidgetRow> shortest = captions.stream()
                .map(caption -> caption.firstForm(form -> false))
                .toList();
        List<WidgetRow> wrapped = shortest.size() == 1 ? inTwoLines(shortest.get(0)) : shortest;
        Page<Surface> page = beside(captions, value, this::widthOf);
        page = page != null ? page : beside(shortest, value, this::widthOf);
        page = page != null ? page : beside(wrapped, value, this::widthOf);
        return page != null || !mayStep
                ? page
                : beside(wrapped, value, caption -> new Wrapper(caption.text(), pen, 0).widestWord());
    }

    /** Null if the value is not big in what is left once each caption has the width that it {@code needs}. */
    private @Nullable Page<Surface> beside(List<WidgetRow> captions, WidgetRow value, ToIntFunction<WidgetRow> needs) {
        int room = area.width() - captions.stream().mapToInt(needs).max().orElse(-GAP) - GAP;
        for (WidgetRow form : List.of(value, value.tight())) {
            PixelLine big = new PixelLine(form, pen).grown(room, area.height(), family);
            if (big.height() >= LEAST_DIGITS) {
                return place(captions, big);
            }
        }
        return null;
    }

    /** As narrow as two lines can be. */
    private List<WidgetRow> inTwoLines(WidgetRow caption) {
        for (int width = Math.max(widthOf(caption) / 2, new Wrapper(caption.text(), pen, 0).widestWord());
                ;
                width += CAPTION_FONT) {
            List<Wrapper.Line> lines = new Wrapper(caption.text(), pen, width).wrap(2);
            if (lines.size() <= 2 || width > area.width()) {
                return lines.size() <= 2
                        ? lines.stream().map(line -> caption.with(line.text())).toList()
                        : List.of(caption);
            }
        }
    }

    private Page<Surface> place(List<WidgetRow> captions, PixelLine big) {
        var page = new Page<Surface>();
        Box left = area.columns(0, area.width() - big.width() - GAP);
        int height = area.height() / Math.max(1, captions.size());
        for (int i = 0; i < captions.size(); i++) {
            Box box = left.rows(i * (area.height() - height), height);
            WidgetRow caption = captions.get(i);
            page.holds(caption);
            PixelLine.largest(caption, box, family, 10, 9, CAPTION_FONT).place(page, box, false);
        }
        page.holds(big.row());
        big.place(
                page,
                captions.isEmpty() ? area : area.columns(area.width() - big.width(), big.width()),
                captions.isEmpty());
        return page;
    }

    private int widthOf(WidgetRow caption) {
        return new PixelLine(caption, pen).width();
    }
}
