package org.oledgateway.render.layout.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.layout.rows.SheetWidgets;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Figure;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Text;

/** A screen's pages in pixels: a title over a rule, the rows, figures at the side, and a strip below. */
final class PixelScreen {
    static final int ROOMY = 48;

    private static final int FIGURE_GAP = 5;
    private static final int SCROLL_BAR = 3;

    /** Shows which of several pages is up, as the solid part of a dotted line. */
    private record PageMark(Box box, int page, int pages) implements Consumer<Surface> {
        @Override
        public void accept(Surface surface) {
            Surface line = surface.window(box);
            int length = Math.max(box.width(), box.height());
            int from = page * length / pages;
            int size = Math.max(1, (page + 1) * length / pages - from);
            if (box.isUpright()) {
                line.fill(0, from, 1, size, Surface.MUTED);
            } else {
                line.rule(0, 0, length);
                line.fill(from, 0, pages > 1 || !line.isGrey() ? size : 0, 1, Surface.MUTED);
            }
        }
    }

    private final ColumnChooser chooser;
    private final SheetWidgets content;
    private final FontFamily family;
    private final Band band;
    private final boolean grey;

    PixelScreen(ColumnChooser chooser, Band band, boolean grey) {
        this.chooser = chooser;
        this.content = chooser.request().content();
        this.family = chooser.family();
        this.band = band;
        this.grey = grey;
    }

    List<Page<Surface>> pages(List<WidgetRow> body, Box whole) {
        boolean alone = content.title().isEmpty();
        for (WidgetRow row : body) {
            alone &= row.figure() != null;
        }
        boolean aside = alone || 2 * whole.width() >= 3 * whole.height();
        int figureWidth = aside && !alone ? whole.width() / 2 : whole.width();
        int figureHeight = aside ? whole.height() : whole.height() * 2 / 3;
        List<WidgetRow> figures = new ArrayList<>();
        List<WidgetRow> rows = new ArrayList<>();
        int sideWidth = 0;
        for (WidgetRow row : body) {
            Figure figure = row.figure();
            Box size = figure == null ? null : figure.size(figureWidth, figureHeight);
            Text text = figure != null && size == null ? figure.asText() : null;
            if (size != null && aside) {
                figures.add(row);
                sideWidth = Math.max(sideWidth, size.width());
            } else if (text != null) {
                rows.add(row.with(text));
            } else if (figure == null || size != null) {
                rows.add(row.isHeading() ? row.bright() : row);
            }
        }
        sideWidth = alone && rows.isEmpty() ? whole.width() : sideWidth;
        Box area = whole.columns(0, whole.width() - (figures.isEmpty() ? 0 : sideWidth + FIGURE_GAP));
        SheetWidgets stripContent = chooser.request().strip();
        PixelStrip strip = stripContent == null || area.width() < (figures.isEmpty() ? ROOMY : 2 * ROOMY)
                ? null
                : PixelStrip.of(stripContent, chooser.request().extraFont(), area, band);
        List<Page<Surface>> pages = titled(rows, strip == null ? area : strip.above(), figures.size());
        for (int i = 0; i < pages.size(); i++) {
            if (!figures.isEmpty()) {
                WidgetRow figure = figures.get(i % figures.size());
                pages.get(i).holds(figure);
                new PixelLine(figure, new Pen(family.upTo(7)))
                        .place(pages.get(i), whole.columns(whole.width() - sideWidth, sideWidth), false);
            }
            if (strip != null) {
                strip.place(pages.get(i));
            }
        }
        return pages;
    }

    private List<Page<Surface>> titled(List<WidgetRow> rows, Box area, int leastPages) {
        PixelLine title = rows.isEmpty() ? null : title(area, chooser.finger() > 0 && ColumnChooser.hasControls(rows));
        if (title == null) {
            return untitled(rows, area, leastPages);
        }
        int height = title.pen().font().height();
        int ruleY = height + (height < 10 ? 1 : 0);
        Box body = area.below(ruleY + (area.height() >= ROOMY && height >= 9 ? 3 : 2));
        Columns columns = chooser.best(WidgetRow.EMPTY, rows, band.split(body), true);
        List<Page<Surface>> pages = new ArrayList<>();
        int count = Math.max(leastPages, columns.pageCount());
        for (int i = 0; i < count; i++) {
            var page = new Page<Surface>();
            columns.aligned(title)
                    .place(
                            page,
                            area.rows(0, height),
                            columns.tabs(),
                            content.isPoster() && title.row().right().isEmpty(),
                            Target.Part.CONTROL);
            page.decorate(new PageMark(area.rows(ruleY, 1), i, count));
            columns.place(i % columns.pageCount(), page, content.isPoster(), grey);
            pages.add(page);
        }
        return pages;
    }

    /** With no room for a rule, the title is the first line. Pages that a person can turn get a scroll bar. */
    private List<Page<Surface>> untitled(List<WidgetRow> rows, Box area, int leastPages) {
        List<Page<Surface>> pages = new ArrayList<>();
        Columns columns = chooser.best(content.title(), rows, band.split(area), false);
        PixelCard.Cards cards = band.crosses(area) ? null : PixelCard.of(content, rows, area, family);
        if (cards != null) {
            pages.addAll(cards.pages());
            if (cards.rest().isEmpty() && leastPages <= pages.size()) {
                return pages;
            }
            columns = chooser.best(cards.title(), cards.rest(), List.of(area), false);
        }
        boolean scrollBar = pages.isEmpty()
                && columns.pageCount() > 1
                && area.width() >= ROOMY
                && chooser.request().input()
                && ColumnChooser.hasControls(rows);
        if (scrollBar) {
            columns =
                    chooser.best(content.title(), rows, band.split(area.columns(0, area.width() - SCROLL_BAR)), false);
        }
        int count = Math.max(leastPages - pages.size(), columns.pageCount());
        for (int i = 0; i < count; i++) {
            var page = new Page<Surface>();
            columns.place(i % columns.pageCount(), page, content.isPoster(), grey);
            if (scrollBar) {
                page.decorate(new PageMark(area.columns(area.width() - 1, 1), i, count));
            }
            pages.add(page);
        }
        return pages;
    }

    /** Null if there is none, or no room for lines under it. A {@code low} one leaves room for fingers. */
    private @Nullable PixelLine title(Box area, boolean low) {
        if (content.title().isEmpty() || area.height() < PixelLayout.SHORT) {
            return null;
        }
        Font own = content.font();
        List<Integer> sizes = !family.isLegible(10)
                ? List.of(12)
                : area.height() >= ROOMY && !low ? List.of(10, 9, 7, 6) : List.of(7, 6);
        Font font = own == null
                ? family.upTo(Math.max(sizes.get(sizes.size() - 1), area.width() < ROOMY ? 6 : 7))
                : family.extend(own);
        Font found = null;
        // A longer form in a smaller font comes before a shorter one, short of the smallest font.
        for (WidgetRow form = content.title(); own == null && found == null && form != null; form = form.shortened()) {
            for (int size : sizes) {
                var setter = new Typesetter(new Pen(family.upTo(size)), area.width());
                boolean tried = size > 6 || form.shortened() == null;
                found = found == null && tried && setter.fits(setter.squeezed(form)) ? family.upTo(size) : found;
            }
        }
        font = found == null ? font : found;
        if (2 * font.height() + 3 > area.height() || band.crosses(area.rows(0, font.height()))) {
            return null;
        }
        var pen = new Pen(font);
        return new PixelLine(new Typesetter(pen, area.width()).title(content.title()), pen);
    }
}
