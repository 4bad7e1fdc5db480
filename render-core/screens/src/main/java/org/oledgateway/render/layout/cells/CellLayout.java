package org.oledgateway.render.layout.cells;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.CellGrid;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.layout.AlertPages;
import org.oledgateway.render.layout.Layout;
import org.oledgateway.render.layout.LayoutRequest;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.Prompt;
import org.oledgateway.render.layout.Shift;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.layout.rows.Pagination;
import org.oledgateway.render.layout.rows.RowFolder;
import org.oledgateway.render.layout.rows.Table;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.widget.Align;
import org.oledgateway.render.widget.CellArea;
import org.oledgateway.render.widget.CellRuler;
import org.oledgateway.render.widget.DialogKey;
import org.oledgateway.render.widget.Figure;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;

/** Lays pages out on lines of character cells: a character module's, or those of character glass driven as pixels. */
public final class CellLayout implements Layout<CellGrid> {
    private static final long RIGHT_COLUMN = 0x0101010101010101L;

    private static final int WIDEST_NARROW = 16;

    /** Characters cannot be inverted, so a highlight is a mark in the first cell. */
    private record LineCells(Box box, boolean isFirstLine) implements Page.LinePlace<CellGrid> {
        @Override
        public void clear(CellGrid grid) {
            grid.clear(box);
        }

        @Override
        public boolean highlight(CellGrid grid) {
            if (grid.isBlank(box.x(), box.y()) && isFirstLine) {
                grid.write(box.x(), box.y(), '!');
            }
            return false;
        }
    }

    private record Placed(Widget widget, CellRuler ruler, Box box, Align align) implements Page.Placement<CellGrid> {
        @Override
        public int version() {
            return widget.version();
        }

        @Override
        public void draw(CellGrid grid, Timing timing) {
            grid.clear(box);
            widget.draw(new CellArea(grid, ruler, box.x(), box.y(), box.width(), align), timing);
        }
    }

    private final Format format;
    private final int columns;
    private final int rows;
    private final CellGrid grid;
    private final CellRuler ruler;
    private final Typesetter setter;

    public CellLayout(Format format) {
        this.format = format;
        columns = format.width() / Cell.WIDTH;
        rows = format.height() / Cell.HEIGHT;
        Font font = format instanceof Format.Characters ? Fonts.cell() : Fonts.glass();
        grid = new CellGrid(new Format.Characters(columns, rows), font);
        ruler = new CellRuler(font);
        setter = new Typesetter(ruler, columns);
    }

    @Override
    public boolean isSmall() {
        return rows <= 2;
    }

    @Override
    public boolean isNarrow() {
        return columns <= WIDEST_NARROW;
    }

    @Override
    public List<Page<CellGrid>> pages(LayoutRequest request, List<WidgetRow> body, boolean dropGraphs) {
        List<WidgetRow> shown = new ArrayList<>();
        for (WidgetRow row : body) {
            Figure figure = row.figure();
            Text text = figure == null ? null : figure.asText();
            if (figure == null || text != null) {
                shown.add(text == null ? row : row.with(text));
            }
        }
        RowFolder.Wrap wrap = request.plainText()
                ? RowFolder.Wrap.NOTHING
                : isNarrow() ? RowFolder.Wrap.SHORT : RowFolder.Wrap.ADDRESSES;
        Table.Fitted fitted = Table.fit(request.content().title(), shown, setter);
        List<List<WidgetRow>> folded =
                new RowFolder(fitted.setter(), rows, wrap, false, dropGraphs).fold(fitted.title(), fitted.rows());
        List<Page<CellGrid>> pages = new ArrayList<>();
        for (List<WidgetRow> lines : Pagination.dealEvenly(folded, rows)) {
            pages.add(page(lines, fitted.setter().tabs(lines), request.content().isPoster()));
        }
        return pages;
    }

    /** The heading, over {@code ◀21.5▶} or {@code ▶No  Yes}. With touch, an edit has a cross and a tick too. */
    @Override
    public Page<CellGrid> prompt(Prompt prompt, LayoutRequest request) {
        var page = new Page<CellGrid>();
        Box top = new Box(0, 0, rows > 1 ? columns : 0, 1);
        Box line = new Box(0, Math.min(1, rows - 1), columns, 1);
        Text value = prompt.value();
        if (value == null) {
            DialogKey no = prompt.key(request.words().get(PanelWords.Word.NO));
            DialogKey yes = prompt.key(request.words().get(PanelWords.Word.YES));
            int split = Math.max(Math.min(columns / 2, columns - ruler.width(yes)), ruler.width(no));
            split = ruler.width(no) + ruler.width(yes) <= columns ? split : columns / 2;
            key(page, no, line.columns(0, split), Target.Part.REJECT);
            key(page, yes, line.columns(split, columns), Target.Part.ACCEPT);
        } else {
            // A value that needs one cell more takes that of the left arrow, unless a finger has to press it.
            boolean crowded = value.presentWidth(ruler) == columns - 1 && !request.touch();
            int inner = crowded ? columns - 1 : Math.min(columns - 2, ruler.width(value) + 2);
            int left = crowded ? -1 : (columns - inner - 2) / 2;
            key(page, prompt.key("◀"), line.columns(0, left + 1), Target.Part.LESS, Align.RIGHT);
            place(page, value, line.columns(left + 1, inner), Align.CENTRE);
            key(page, prompt.key("▶"), line.columns(left + 1 + inner, columns), Target.Part.MORE);
            if (request.touch() && top.width() >= 6) {
                key(page, prompt.iconKey("error"), top.columns(0, 2), Target.Part.REJECT);
                key(page, prompt.iconKey("ok"), top.columns(columns - 2, 2), Target.Part.ACCEPT, Align.RIGHT);
                top = top.columns(2, columns - 4);
            }
        }
        int room = top.width();
        place(page, prompt.heading(text -> ruler.width(text) <= room), top, value == null ? Align.LEFT : Align.CENTRE);
        return page;
    }

    /** The sign and the count go where the text leaves room on every page, or else on a line of their own. */
    @Override
    public AlertPages<CellGrid> alert(Text text, int waiting, FontFamily family) {
        Text sign = Text.of(Icons.text("warning"));
        Text count = waiting > 0 ? AlertPages.count(waiting) : null;
        var alert = new AlertPages<CellGrid>();
        for (List<WidgetRow> lines : AlertPages.wrap(text, setter, rows)) {
            List<WidgetRow> marked = marked(lines, sign, count);
            if (marked == null) {
                return headedAlert(text, sign, count);
            }
            alert.add(page(marked, Typesetter.Tabs.NONE, false), lines, setter);
        }
        return alert;
    }

    /** Null if the lines leave no room for the sign and the count. */
    private @Nullable List<WidgetRow> marked(List<WidgetRow> lines, Text sign, @Nullable Text count) {
        List<WidgetRow> marked = new ArrayList<>(lines);
        while (marked.size() < rows) {
            marked.add(WidgetRow.EMPTY);
        }
        int signed = 0;
        while (signed < rows && setter.widthOf(marked.get(signed)) >= columns) {
            signed++;
        }
        if (signed == rows) {
            return null;
        }
        WidgetRow line = marked.get(signed);
        boolean roomy = setter.widthOf(line) + 1 < columns;
        // In front of a later line, it would stand in the middle of the sentence.
        boolean atRight = signed > 0 && roomy && count == null && !line.isEmpty();
        marked.set(
                signed,
                atRight
                        ? line.with(line.left(), List.of(sign))
                        : WidgetRow.of(sign.then(roomy ? " " : "", line.text())));
        for (int i = rows - 1; i >= 0 && count != null; i--) {
            WidgetRow counted = marked.get(i).with(marked.get(i).left(), List.of(count));
            if (setter.fits(counted)) {
                marked.set(i, counted);
                return marked;
            }
        }
        return count == null ? marked : null;
    }

    private AlertPages<CellGrid> headedAlert(Text text, Text sign, @Nullable Text count) {
        var head = WidgetRow.EMPTY.with(List.of(sign), count == null ? List.of() : List.of(count));
        int indent = rows > 1 ? 0 : Math.min(columns / 2, setter.widthOf(head) + 1);
        var narrow = new Typesetter(ruler, columns - indent);
        var alert = new AlertPages<CellGrid>();
        for (List<WidgetRow> lines : AlertPages.wrap(text, narrow, Math.max(1, rows - 1))) {
            var page = new Page<CellGrid>();
            set(page, head, new Box(0, 0, rows > 1 ? columns : indent - 1, 1), Typesetter.Tabs.NONE, false);
            for (int i = 0; i < lines.size(); i++) {
                var box = new Box(indent, Math.min(1, rows - 1) + i, narrow.width(), 1);
                set(page, lines.get(i), box, Typesetter.Tabs.NONE, false);
            }
            alert.add(page, lines, narrow);
        }
        return alert;
    }

    @Override
    public CellGrid begin(int shift) {
        grid.clear();
        return grid;
    }

    /** On character glass each cell moves only as far as it stays whole within its own place. */
    @Override
    public Frame frame(int step, Cells.@Nullable Cursor cursor) {
        Cells cells = grid.cells(cursor);
        if (format instanceof Format.Characters) {
            return cells;
        }
        Shift shift = Shift.at(step, format);
        var frame = new Surface(format.width(), format.height(), format.white());
        for (int i = 0; i < columns * rows; i++) {
            Cell cell = cells.cells().get(i);
            int x = i % columns * Cell.WIDTH + ((cell.shape() & RIGHT_COLUMN) == 0 ? shift.x() : 0);
            int y = i / columns * Cell.HEIGHT + (cell.row(Cell.HEIGHT - 1) == 0 ? shift.y() : 0);
            for (long dots = cell.shape(); dots != 0; dots &= dots - 1) {
                int bit = Long.numberOfTrailingZeros(dots);
                frame.dot(x + Cell.WIDTH - 1L - bit % 8, (long) y + bit / 8, Surface.BRIGHT);
            }
        }
        return frame.pixels();
    }

    @Override
    public Layer.Region region(Box box, int shift) {
        return new Layer.Region(
                box.x() * Cell.WIDTH, box.y() * Cell.HEIGHT, box.width() * Cell.WIDTH, box.height() * Cell.HEIGHT);
    }

    private Page<CellGrid> page(List<WidgetRow> lines, Typesetter.Tabs tabs, boolean centred) {
        var page = new Page<CellGrid>();
        for (int i = 0; i < lines.size(); i++) {
            WidgetRow line = lines.get(i);
            page.holds(line);
            set(
                    page,
                    line,
                    new Box(0, i, columns, 1),
                    tabs,
                    centred && line.right().isEmpty());
        }
        return page;
    }

    private void set(Page<CellGrid> page, WidgetRow line, Box box, Typesetter.Tabs tabs, boolean centred) {
        List<Typesetter.Span> spans = new Typesetter(ruler, box.width()).set(line, tabs, centred);
        for (Typesetter.Span span : spans) {
            place(page, span.widget(), box.columns(span.x(), span.width()), span.align());
        }
        page.mark(line.mark(), spans, new LineCells(box, !line.left().isEmpty() || !line.tied()));
    }

    private void place(Page<CellGrid> page, Widget widget, Box box, Align align) {
        key(page, widget, box, Target.Part.CONTROL, align);
    }

    private void key(Page<CellGrid> page, Widget key, Box box, Target.Part part) {
        key(page, key, box, part, Align.LEFT);
    }

    private void key(Page<CellGrid> page, Widget key, Box box, Target.Part part, Align align) {
        page.add(key, new Placed(key, ruler, box, align), box, part);
    }
}
