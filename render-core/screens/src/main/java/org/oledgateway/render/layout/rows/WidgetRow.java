package org.oledgateway.render.layout.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.widget.Button;
import org.oledgateway.render.widget.Figure;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;

/**
 * The widgets of a screen's row, or of one of the lines that it is folded into.
 *
 * @param source the index of the screen's row that it shows; {@link #NO_SOURCE} for a title or an excerpt
 * @param tied whether it must be on the page of the line before
 * @param columns empty unless it is a whole row of three or more; {@code right} then has all but the first, joined
 * @param mark null if it never stands out
 * @param inset whether it keeps room for a highlight, its own or that of a line which it has to line up with
 */
public record WidgetRow(
        List<Widget> left,
        List<Widget> right,
        int source,
        boolean tied,
        List<List<Widget>> columns,
        @Nullable RowMark mark,
        boolean inset) {
    public static final int NO_SOURCE = -1;
    public static final WidgetRow EMPTY = new WidgetRow(List.of(), List.of(), NO_SOURCE, false, List.of(), null, false);

    public static WidgetRow of(Widget widget) {
        return EMPTY.with(List.of(widget), List.of());
    }

    /** Whether it has columns to line up with those of other rows. */
    public boolean isTabular() {
        return !columns.isEmpty();
    }

    /** With these columns, of which there are two at least. */
    WidgetRow withColumns(List<List<Widget>> all) {
        return new WidgetRow(
                all.get(0),
                merged(all.subList(1, all.size())),
                source,
                tied,
                all.size() > 2 ? all : List.of(),
                mark,
                inset);
    }

    public WidgetRow marked(@Nullable RowMark newMark, boolean keepsRoom) {
        return new WidgetRow(left, right, source, tied, columns, newMark, keepsRoom);
    }

    /** With the next form of each {@code {fit}} that has one; null if none has. */
    public @Nullable WidgetRow shortened() {
        List<List<Widget>> before = isTabular() ? columns : List.of(left, right);
        List<List<Widget>> after = new ArrayList<>();
        for (List<Widget> column : before) {
            List<Widget> widgets = new ArrayList<>(column);
            widgets.replaceAll(widget ->
                    widget instanceof Text text ? Objects.requireNonNullElse(text.shortened(), text) : widget);
            after.add(widgets);
        }
        return after.equals(before) ? null : withColumns(after);
    }

    /** In its first form that {@code fits}, or else its last. */
    public WidgetRow firstForm(Predicate<WidgetRow> fits) {
        WidgetRow shorter = shortened();
        return shorter == null || fits.test(this) ? this : shorter.firstForm(fits);
    }

    /** The widgets of these columns as one side. Texts that meet become one, with a bar for each column that ends. */
    static List<Widget> merged(List<List<Widget>> columns) {
        List<Widget> side = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            boolean barred = i > 0 && !isDrawn(columns.get(i - 1)) && !isDrawn(columns.get(i));
            if (barred) {
                append(side, Text.betweenColumns(), "");
            }
            for (int at = 0; at < columns.get(i).size(); at++) {
                append(side, columns.get(i).get(at), barred && at == 0 ? "" : " ");
            }
        }
        return side;
    }

    /** Whether it is a bar, a button or the like, which needs nothing more to part it from its neighbours. */
    private static boolean isDrawn(List<Widget> column) {
        return column.stream().noneMatch(Text.class::isInstance) && !column.isEmpty();
    }

    private static void append(List<Widget> side, Widget widget, String between) {
        int last = side.size() - 1;
        if (last >= 0 && side.get(last) instanceof Text before && widget instanceof Text text) {
            side.set(last, before.then(between, text));
        } else {
            side.add(widget);
        }
    }

    public List<Widget> widgets() {
        if (!isPair()) {
            return right.isEmpty() ? left : right;
        }
        List<Widget> both = new ArrayList<>(left);
        both.addAll(right);
        return both;
    }

    public boolean isEmpty() {
        return left.isEmpty() && right.isEmpty();
    }

    public boolean isPair() {
        return !left.isEmpty() && !right.isEmpty();
    }

    public boolean has(Class<?> type) {
        for (Widget widget : widgets()) {
            if (type.isInstance(widget)) {
                return true;
            }
        }
        return false;
    }

    public boolean isText() {
        for (Widget widget : widgets()) {
            if (!(widget instanceof Text)) {
                return false;
            }
        }
        return true;
    }

    public boolean isBig() {
        for (Widget widget : widgets()) {
            if (widget instanceof Text text && text.isBig()) {
                return true;
            }
        }
        return false;
    }

    /** Whether any of its text is a value. */
    public boolean hasValue() {
        for (Widget widget : widgets()) {
            if (widget instanceof Text text && !text.isFixed()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is fixed words and nothing else, which are then no label. */
    public boolean isHeading() {
        return right.isEmpty() && left.size() == 1 && left.get(0) instanceof Text text && text.isFixed();
    }

    /** Whether it has buttons and at most a label for them. */
    public boolean isButtons() {
        for (Widget widget : widgets()) {
            if (!(widget instanceof Button || (widget instanceof Text text && text.isFixed()))) {
                return false;
            }
        }
        return has(Button.class);
    }

    @Nullable
    public Figure figure() {
        return left.size() == 1 && left.get(0) instanceof Figure figure ? figure : null;
    }

    /** All its texts as one. */
    public Text text() {
        return joined(widgets());
    }

    public WidgetRow with(List<Widget> newLeft, List<Widget> newRight) {
        return new WidgetRow(newLeft, newRight, source, tied, List.of(), mark, inset);
    }

    /** One widget, on the side that this row has filled. */
    public WidgetRow with(Widget widget) {
        return left.isEmpty() ? with(List.of(), List.of(widget)) : with(List.of(widget), List.of());
    }

    public WidgetRow leftOnly() {
        return with(left, List.of());
    }

    public WidgetRow rightOnly() {
        return with(List.of(), right);
    }

    WidgetRow textOnly() {
        return with(textOf(left), textOf(right));
    }

    public WidgetRow tie(boolean isTied) {
        return new WidgetRow(left, right, source, isTied, columns, mark, inset);
    }

    public WidgetRow from(int newSource) {
        return new WidgetRow(left, right, newSource, tied, columns, mark, inset);
    }

    /** With the fixed words at its left as bright as values. */
    public WidgetRow bright() {
        List<Widget> bright = new ArrayList<>();
        for (Widget widget : left) {
            bright.add(widget instanceof Text text ? text.bright() : widget);
        }
        List<List<Widget>> all = new ArrayList<>(isTabular() ? columns : List.of(left, right));
        all.set(0, bright);
        return withColumns(all);
    }

    /** Without the blanks between numbers and their units. */
    public WidgetRow tight() {
        return with(tight(left), tight(right));
    }

    private static List<Widget> tight(List<Widget> side) {
        List<Widget> tight = new ArrayList<>();
        for (Widget widget : side) {
            tight.add(widget instanceof Text text ? text.tight() : widget);
        }
        return tight;
    }

    private static List<Widget> textOf(List<Widget> side) {
        Text text = joined(side);
        return text.outline().isEmpty() ? List.of() : List.of(text);
    }

    private static Text joined(List<Widget> widgets) {
        Text joined = null;
        for (Widget widget : widgets) {
            if (widget instanceof Text text) {
                joined = joined == null ? text : joined.trimmed().then(" ", text.trimmed());
            }
        }
        return joined == null ? Text.of("") : joined;
    }
}
