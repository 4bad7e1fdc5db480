package org.oledgateway.render.layout.rows;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.render.layout.Layout;
import org.oledgateway.render.widget.Button;
import org.oledgateway.render.widget.Graph;
import org.oledgateway.render.widget.Pressable;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;
import org.oledgateway.render.widget.Wrapper;

/**
 * Folds rows that are too wide into lines, so that a value never leaves the page of its label.
 *
 * @param captions whether labels go above big values and graphs even where they would fit beside them
 * @param dropGraphs see {@link Layout#pages}
 */
public record RowFolder(Typesetter setter, int linesPerPage, Wrap wrap, boolean captions, boolean dropGraphs) {
    /** Longer text scrolls, so that a list of long items cannot fill the heap with lines. */
    private static final int MOST_WRAPPED_WIDTHS = 16;

    private static final int MOST_PAGES_OF_A_SENTENCE = 3;

    /** Which text is wrapped instead of being left to scroll. */
    public enum Wrap {
        NOTHING,
        ADDRESSES,

        /** For a narrow panel: whatever a page can hold, and a sentence over a few pages. */
        SHORT,
        ALL
    }

    /** The lines of each row. The title heads the first, and shares a line with its label rather than have a page alone. */
    public List<List<WidgetRow>> fold(WidgetRow title, List<WidgetRow> rows) {
        List<List<WidgetRow>> blocks = new ArrayList<>();
        for (WidgetRow row : rows) {
            blocks.add(fold(row));
        }
        if (title.isEmpty()) {
            return blocks;
        }
        WidgetRow heading = setter.title(title);
        if (rows.isEmpty() || !title.isText()) {
            blocks.add(0, fold(heading));
        } else {
            blocks.set(0, headed(heading, rows.get(0), blocks.get(0)));
        }
        return blocks;
    }

    /** In the first form of its {@code {fit}} that shows whole on one line, or else in the last. */
    public List<WidgetRow> fold(WidgetRow row) {
        var unwrapped = new RowFolder(setter, linesPerPage, Wrap.NOTHING, captions, dropGraphs);
        return foldForm(row.firstForm(form ->
                unwrapped.foldForm(form).stream().allMatch(line -> line.shortened() == null || setter.fits(line))));
    }

    private List<WidgetRow> foldForm(WidgetRow row) {
        if (row.isTabular() && setter.fits(row)) {
            return List.of(row);
        }
        if (captions && linesPerPage > 1 && row.has(Graph.class)) {
            return textOverWidgets(row);
        }
        if (captions
                && linesPerPage > 1
                && row.isPair()
                && row.rightOnly().isBig()
                && !row.leftOnly().isBig()) {
            return labelled(row.leftOnly(), row.with(row.right(), List.of()));
        }
        if (setter.fits(row)) {
            return List.of(row);
        }
        WidgetRow tight = row.tight();
        if (setter.fits(tight)) {
            return List.of(tight);
        }
        List<WidgetRow> halves = linesPerPage > 1 ? halves(row) : List.of();
        if (!halves.isEmpty()) {
            return halves;
        }
        if (row.isTabular() && linesPerPage > 1 && !row.has(Graph.class) && !setter.fits(tight.rightOnly())) {
            return oneByOne(row);
        }
        if (dropGraphs && row.has(Graph.class) && row.hasValue() && !row.has(Pressable.class)) {
            return fold(row.textOnly());
        }
        if (row.isPair() && !row.has(Graph.class) && (row.isText() || setter.fits(row.rightOnly()))) {
            return linesPerPage > 1 ? labelled(row.leftOnly(), row.rightOnly()) : List.of(row);
        }
        return row.isText() ? wrapped(row, linesPerPage) : textOverWidgets(row);
    }

    /** A row of columns on two lines, with as few on the first as need be; empty if two cannot hold it. */
    private List<WidgetRow> halves(WidgetRow row) {
        List<List<Widget>> columns = row.columns();
        for (int split = 1; split < columns.size(); split++) {
            WidgetRow first = row.with(columns.get(0), WidgetRow.merged(columns.subList(1, split)));
            WidgetRow second = row.with(List.of(), WidgetRow.merged(columns.subList(split, columns.size())));
            first = setter.fits(first) ? first : first.tight();
            second = setter.fits(second) ? second : second.tight();
            if (setter.fits(first) && setter.fits(second) && !first.isEmpty() && !second.isEmpty()) {
                return List.of(first, second.tie(true));
            }
        }
        return List.of();
    }

    /** A line for each column, under the first. Where a page cannot hold them all, the first is repeated above each. */
    private List<WidgetRow> oneByOne(WidgetRow row) {
        WidgetRow label = row.leftOnly();
        List<WidgetRow> lines = new ArrayList<>();
        for (int i = 1; i < row.columns().size(); i++) {
            if (!row.columns().get(i).isEmpty()) {
                WidgetRow cell = cell(row, i);
                boolean needsLabel =
                        !label.isEmpty() && (lines.isEmpty() || row.columns().size() > linesPerPage);
                lines.addAll(needsLabel ? labelled(label, cell) : fold(cell));
            }
        }
        return lines.isEmpty() ? fold(label) : lines;
    }

    /** A bare number keeps the bars around it, which tell its column: {@code 230||}, {@code |0|}, {@code ||229}. */
    private WidgetRow cell(WidgetRow row, int index) {
        List<List<Widget>> alone = new ArrayList<>();
        int numbers = 0;
        for (int i = 1; i < row.columns().size(); i++) {
            List<Widget> column = row.columns().get(i);
            alone.add(i == index ? column : List.of());
            numbers += column.isEmpty() || (column.get(0) instanceof Text text && text.isNumeric()) ? 1 : 0;
        }
        WidgetRow barred = row.with(List.of(), WidgetRow.merged(alone)).tight();
        return numbers > 1 && barred.isText() && setter.fits(barred)
                ? barred
                : row.with(List.of(), row.columns().get(index));
    }

    /** A line for the text, if there is any, and one for each other widget. */
    private List<WidgetRow> textOverWidgets(WidgetRow row) {
        List<WidgetRow> lines = new ArrayList<>();
        WidgetRow text = row.textOnly();
        if (!text.isEmpty()) {
            lines.addAll(fold(text));
        }
        boolean needsLabel = !text.isEmpty() && (!text.hasValue() || row.has(Pressable.class));
        if (needsLabel && linesPerPage == 1) {
            return List.of(row);
        }
        for (Widget widget : row.widgets()) {
            if (widget instanceof Button button && text.isEmpty() && needsCaption(button)) {
                lines.add(row.with(List.of(button.label()), List.of()));
                lines.add(row.with(button.underLabel()).tie(true));
            } else if (!(widget instanceof Text)) {
                lines.add(row.with(widget).tie(needsLabel));
                needsLabel = false;
            }
        }
        return lines;
    }

    private boolean needsCaption(Button button) {
        return wrap == Wrap.SHORT && linesPerPage > 1 && setter.ruler().width(button) > setter.width();
    }

    /** The label, and then the value. An address that fills a page by itself follows on the next, after an excerpt. */
    private List<WidgetRow> labelled(WidgetRow label, WidgetRow value) {
        List<WidgetRow> lines = new ArrayList<>(label.isText() ? wrapped(label, 1) : fold(label));
        List<WidgetRow> valueLines = fold(value);
        if (tiedLines(valueLines) < linesPerPage) {
            return joined(lines, valueLines);
        }
        if (!hasAddress(value)) {
            return joined(lines, List.of(value));
        }
        lines.add(excerpt(value));
        lines.replaceAll(line -> line.from(WidgetRow.NO_SOURCE));
        lines.addAll(valueLines);
        return lines;
    }

    private List<WidgetRow> headed(WidgetRow title, WidgetRow row, List<WidgetRow> lines) {
        if (tiedLines(lines) < linesPerPage) {
            return joined(List.of(title), lines);
        }
        if (row.has(Pressable.class)) {
            return lines; // whoever is about to work a control needs its label more than the title
        }
        WidgetRow first = lines.get(0);
        // Over a value, a clock or the name of a column would be taken for its label.
        boolean describesValue = !title.isPair() && first.isHeading() && !row.inset();
        if (wrap == Wrap.SHORT && linesPerPage > 1 && !describesValue) {
            List<WidgetRow> both = new ArrayList<>(fold(title));
            both.addAll(lines);
            return both;
        }
        if (linesPerPage == 1 || first.isHeading()) {
            List<WidgetRow> merged = new ArrayList<>(lines);
            merged.set(0, prefixed(title.text().withoutIcon(), first));
            return merged;
        }
        if (row.isText() && !row.isPair() && !hasAddress(row)) {
            return joined(List.of(title), List.of(row));
        }
        List<WidgetRow> both = new ArrayList<>(List.of(title, excerpt(row)));
        both.addAll(lines);
        return both;
    }

    private boolean hasAddress(WidgetRow row) {
        return new Wrapper(row.text(), setter.ruler(), setter.width()).hasAddress(false);
    }

    private static WidgetRow prefixed(Text title, WidgetRow line) {
        List<Widget> left = new ArrayList<>(line.left());
        if (!left.isEmpty() && left.get(0) instanceof Text label) {
            left.set(0, title.asTitleOf(label));
        } else {
            left.add(0, title);
        }
        return line.with(left, line.right());
    }

    /** As much of a row's text as one line holds, with a mark where it is cut. */
    private static WidgetRow excerpt(WidgetRow row) {
        return row.with(row.text().still()).from(WidgetRow.NO_SOURCE).tie(true);
    }

    private List<WidgetRow> wrapped(WidgetRow row, int mostTied) {
        if (setter.fits(row) || wrap == Wrap.NOTHING || setter.widthOf(row) > MOST_WRAPPED_WIDTHS * setter.width()) {
            return List.of(row);
        }
        int room = setter.width() - setter.widthOf(row.with(Text.of("")));
        var wrapper = new Wrapper(row.text().small(), setter.ruler(), room);
        if (wrap == Wrap.ADDRESSES && !row.isBig() && !wrapper.hasAddress(true)) {
            return List.of(row);
        }
        List<WidgetRow> lines = new ArrayList<>();
        boolean whole = true;
        for (Wrapper.Line line : wrapper.wrap(mostTied)) {
            boolean startsPage = wrap == Wrap.ALL || lines.size() % mostTied == 0;
            lines.add(row.with(line.text()).tie(line.tied() || !startsPage));
            whole &= setter.fits(lines.get(lines.size() - 1));
        }
        if (wrap == Wrap.ALL || (whole && lines.size() <= mostTied)) {
            return lines;
        }
        return wrap == Wrap.SHORT && row.right().isEmpty() && mostTied > 1 ? beyondAPage(row, lines) : List.of(row);
    }

    /** Words before a value become its label, so that the value stays on the glass. Other text goes on to the next page. */
    private List<WidgetRow> beyondAPage(WidgetRow row, List<WidgetRow> lines) {
        List<Text> parts = row.text().labelAndValue();
        if (!parts.isEmpty()) {
            return labelled(row.with(List.of(parts.get(0)), List.of()), row.with(List.of(), List.of(parts.get(1))));
        }
        boolean suits = lines.size() <= MOST_PAGES_OF_A_SENTENCE * linesPerPage && !hasAddress(row) && !row.isBig();
        return suits ? lines : List.of(row);
    }

    private static List<WidgetRow> joined(List<WidgetRow> first, List<WidgetRow> second) {
        List<WidgetRow> lines = new ArrayList<>(first);
        lines.add(second.get(0).tie(true));
        lines.addAll(second.subList(1, second.size()));
        return lines;
    }

    /** How many lines at the start must share a page. */
    private static int tiedLines(List<WidgetRow> lines) {
        int count = 1;
        while (count < lines.size() && lines.get(count).tied()) {
            count++;
        }
        return count;
    }
}
