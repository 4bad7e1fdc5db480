package org.oledgateway.render.layout.pixels;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.Layout;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.layout.rows.Pagination;
import org.oledgateway.render.layout.rows.Pagination.Sized;
import org.oledgateway.render.layout.rows.RowFolder;
import org.oledgateway.render.layout.rows.Table;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Pressable;
import org.oledgateway.render.widget.Widget;

/** One way to lay rows out in pixels, and the pages that result. */
final class Columns {
    /**
     * The choices that make a layout.
     *
     * @param captions whether labels go above big values and graphs, which suits a tall column
     * @param dropGraphs see {@link Layout#pages}
     */
    record Style(Pen pen, FontFamily family, int count, boolean captions, boolean dropGraphs, boolean narrow) {}

    private static final int GUTTER = 19;
    private static final int BIG_MARGIN = 2;
    private static final int TALLEST_BIG = 38;
    private static final int NARROWEST_BIG = 24;

    /** The space above a column's first line, and between its rows. */
    private record Spacing(int top, int air) {}

    private final Style style;
    private final Pen pen;
    private final int width;
    private final int gap;
    private final boolean upright;
    private final Typesetter setter;

    /** Of a page: its columns, or the two sides of a band's edge. */
    private final List<Box> parts = new ArrayList<>();

    /** Of the tallest part, with the gap below its last line. */
    private final int height;

    private final List<List<Sized>> dealt;
    private final int flaws;

    /** The screen's title, in the form that fits the rows' columns. */
    private final WidgetRow heading;

    /**
     * Lays the rows out.
     *
     * @param title heads the first page as a line; empty if there is none, or if it stands above all pages
     * @param heading the screen's title in any case, since its columns line up with those of the rows
     * @param areas lie one above the other, and only one of them may be divided into columns
     */
    Columns(WidgetRow title, WidgetRow heading, List<WidgetRow> rows, Style style, List<Box> areas) {
        this.style = style;
        pen = style.pen();
        Box first = areas.get(0);
        width = (first.width() - (style.count() - 1) * GUTTER) / style.count();
        gap = pen.font().height() < 10 ? 1 : 0;
        Table.Fitted fitted = Table.fit(title.isEmpty() ? heading : title, rows, new Typesetter(pen, width));
        setter = fitted.setter();
        this.heading = fitted.title();
        int tallest = 0;
        for (Box area : areas) {
            tallest = Math.max(tallest, area.height());
            for (int i = 0; i < style.count(); i++) {
                parts.add(area.columns(i * (area.width() - width) / Math.max(1, style.count() - 1), width));
            }
        }
        height = tallest + gap;
        upright = tallest > first.width();
        List<List<WidgetRow>> folded = fold(title.isEmpty() ? title : fitted.title(), fitted.rows());
        dealt = deal(sized(folded));
        flaws = new Flaws(style, setter, upright).of(rows, fitted, folded)
                + Flaws.PAGE * (pageCount() - 1)
                + (dealt.size() < style.count() ? Flaws.PAGE : 0);
    }

    /** For a title that stands above all its pages. */
    Typesetter.Tabs tabs() {
        return setter.tabs(List.of());
    }

    /** That title, made smaller if its cells would not stand above their columns otherwise. */
    PixelLine aligned(PixelLine title) {
        Table table = setter.table();
        if (table == null || !heading.isTabular() || table.holds(title.row(), title.pen())) {
            return title;
        }
        return new PixelLine(heading.bright(), table.holds(heading, title.pen()) ? title.pen() : pen);
    }

    int pageCount() {
        return (dealt.size() + parts.size() - 1) / parts.size();
    }

    /** How much worse it reads than one page of whole lines. */
    int flaws() {
        return flaws;
    }

    /** Puts the lines of one of its pages on a page. */
    void place(int index, Page<Surface> page, boolean centred, boolean leaders) {
        int first = index * parts.size();
        List<List<Sized>> shown = dealt.subList(first, Math.min(dealt.size(), first + parts.size()));
        List<Sized> fullest = shown.get(0);
        boolean plain = style.count() > 1;
        for (List<Sized> column : shown) {
            fullest = Pagination.height(column) > Pagination.height(fullest) ? column : fullest;
            for (Sized line : column) {
                plain &= line.least() == line.most();
            }
        }
        if (style.count() > 1 && shown.size() > 1 && leaders) {
            Box left = parts.get(0);
            page.decorate(surface ->
                    surface.fill(left.right() + GUTTER / 2, left.y() + 2L, 1, left.height() - 4L, Surface.FAINT));
        }
        for (int i = 0; i < shown.size(); i++) {
            // Plain columns share their baselines.
            List<Sized> lines = shown.get(i);
            List<Sized> model = plain && breaks(lines) <= breaks(fullest) ? fullest : lines;
            place(lines, spacing(model, parts.get(i), centred), parts.get(i), page, centred, leaders);
        }
    }

    private List<List<WidgetRow>> fold(WidgetRow title, List<WidgetRow> rows) {
        int pitch = pen.font().height() + gap;
        int tallestLine = ColumnChooser.hasControls(rows) ? Math.max(pitch, pen.finger() + gap) : pitch;
        int linesPerPage = 1 + Math.max(0, height - tallestLine) / pitch;
        RowFolder.Wrap wrap =
                upright ? RowFolder.Wrap.ALL : style.narrow() ? RowFolder.Wrap.SHORT : RowFolder.Wrap.ADDRESSES;
        return new RowFolder(setter, linesPerPage, wrap, style.captions(), style.dropGraphs()).fold(title, rows);
    }

    private List<List<Sized>> sized(List<List<WidgetRow>> folded) {
        List<List<Sized>> sized = new ArrayList<>();
        for (List<WidgetRow> lines : folded) {
            List<Sized> block = sized(lines, true);
            sized.add(tiesFit(block) ? block : sized(lines, false));
        }
        return sized;
    }

    private boolean tiesFit(List<Sized> block) {
        for (int first = 0; first < block.size(); first = Pagination.endOfTies(block, first)) {
            if (Pagination.height(block.subList(first, Pagination.endOfTies(block, first))) > height) {
                return false;
            }
        }
        return true;
    }

    /** Unless it is {@code roomy}, no line insists on more than the font's height. */
    private List<Sized> sized(List<WidgetRow> lines, boolean roomy) {
        List<Sized> sized = new ArrayList<>();
        for (WidgetRow line : lines) {
            int least = line.figure() == null ? pen.font().height() : 0;
            int most = least;
            for (Widget widget : line.widgets()) {
                Widget.Heights heights = widget.heights(pen, width, height - gap);
                least = roomy ? Math.max(least, heights.least()) : pen.font().height();
                most = Math.max(most, heights.most());
            }
            if (line.mark() != null && line.inset() && pen.font().height() < 10) {
                // Dark letters need a lit row above them, and small fonts have none to spare.
                most = Math.max(most, pen.font().height() + 2);
            }
            if (line.isBig() && !line.isTabular() && width >= NARROWEST_BIG) {
                var plain = new PixelLine(line, pen);
                if (roomy && height > 16) {
                    int wanted = height >= 32 ? 15 : 10;
                    least = Math.max(
                            least, plain.grown(width, wanted, style.family()).height() + BIG_MARGIN);
                }
                int tallest = plain.grown(width, Math.min(height, TALLEST_BIG), style.family())
                        .height();
                most = Math.max(most, tallest + 2 * BIG_MARGIN);
            }
            boolean startsRow =
                    sized.isEmpty() || sized.get(sized.size() - 1).line().source() != line.source();
            sized.add(new Sized(line, Math.min(height, least + gap), Math.max(least, most) + gap, startsRow));
        }
        return sized;
    }

    /** Fills the columns of the pages that are needed evenly, so that the last does not hold a stray line. */
    private List<List<Sized>> deal(List<List<Sized>> rows) {
        if (parts.size() > style.count()) {
            return Pagination.deal(
                    rows, parts.get(0).height() + gap, parts.get(1).height() + gap);
        }
        List<List<Sized>> best = Pagination.deal(rows, height);
        int count = (best.size() + style.count() - 1) / style.count() * style.count();
        int tallestRow = 0;
        for (List<Sized> row : rows) {
            tallestRow = Math.max(tallestRow, Pagination.height(row));
        }
        int low = Math.min(height, tallestRow);
        for (int high = height; count > 1 && low < high; ) {
            int middle = (low + high) / 2;
            List<List<Sized>> tried = Pagination.deal(rows, middle);
            if (tried.size() <= count) {
                best = tried;
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return best;
    }

    /** Lines that can grow share the height that is left. */
    private int[] heights(List<Sized> lines, Box part) {
        int[] heights = new int[lines.size()];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = lines.get(i).least();
        }
        int spare = part.height() + gap - Pagination.height(lines);
        for (int before = -1; spare > 0 && spare != before; ) {
            before = spare;
            for (int i = 0; i < heights.length && spare > 0; i++) {
                if (heights[i] < lines.get(i).most()) {
                    heights[i]++;
                    spare--;
                }
            }
        }
        return heights;
    }

    private Spacing spacing(List<Sized> lines, Box part, boolean centred) {
        int spare = part.height() + gap;
        for (int lineHeight : heights(lines, part)) {
            spare -= lineHeight;
        }
        int breaks = breaks(lines);
        int widest = upright ? 2 * pen.font().height() : 5;
        int air = Math.min(
                spare / (breaks + 1), lines.isEmpty() || !lines.get(0).line().has(Pressable.class) ? widest : 3);
        return new Spacing(upright && !centred ? air / 2 : (spare - air * breaks) / 2, air);
    }

    private static int breaks(List<Sized> lines) {
        int breaks = 0;
        for (int i = 1; i < lines.size(); i++) {
            breaks += lines.get(i).startsRow() ? 1 : 0;
        }
        return breaks;
    }

    private void place(
            List<Sized> lines, Spacing spacing, Box part, Page<Surface> page, boolean centred, boolean leaders) {
        int[] heights = heights(lines, part);
        Typesetter.Tabs tabs = setter.tabs(Pagination.lines(lines));
        int y = spacing.top();
        for (int i = 0; i < heights.length; i++) {
            y += i > 0 && lines.get(i).startsRow() ? spacing.air() : 0;
            Box box = part.rows(y, heights[i] - gap);
            WidgetRow row = lines.get(i).line();
            var line = new PixelLine(row, pen);
            if (width >= NARROWEST_BIG) {
                line = line.grown(width, box.height() - (heights.length > 1 ? BIG_MARGIN : 0), style.family());
            }
            page.holds(row);
            line.place(page, box, tabs, centred && row.right().isEmpty(), Target.Part.CONTROL);
            if (leaders) {
                line.addLeader(page, box);
            }
            y += heights[i];
        }
    }
}
