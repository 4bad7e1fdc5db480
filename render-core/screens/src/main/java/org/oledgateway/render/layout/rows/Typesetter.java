package org.oledgateway.render.layout.rows;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.widget.Align;
import org.oledgateway.render.widget.Ruler;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;

/**
 * Places the widgets of one line across a width, for pixels and cells alike.
 *
 * @param table null if the screen has no columns, or no room to line them up
 */
public record Typesetter(Ruler ruler, int width, @Nullable Table table) {
    /** A widget's place. Text that is wider scrolls. */
    public record Span(Widget widget, int x, int width, Align align) {
        Span movedBy(int distance) {
            return new Span(widget, x + distance, width, align);
        }
    }

    /** The widths kept for the text before and after bars and buttons, so that those of several lines align, and the columns. */
    public record Tabs(int before, int after, @Nullable Table table) {
        public static final Tabs NONE = new Tabs(0, 0, null);
    }

    public Typesetter(Ruler ruler, int width) {
        this(ruler, width, null);
    }

    public boolean fits(WidgetRow line) {
        return (table != null && table.holds(line, ruler)) || widthOf(line) <= width;
    }

    public int widthOf(WidgetRow line) {
        int total = isInset(line) ? ruler.highlightBefore() + ruler.highlightAfter() : 0;
        List<Widget> widgets = line.widgets();
        for (int i = 0; i < widgets.size(); i++) {
            total += ruler.width(widgets.get(i)) + gapBefore(widgets, i);
        }
        return total;
    }

    /** A title gives up the blanks before its units, the icon at its start, and then its longer forms, before it moves. */
    public WidgetRow title(WidgetRow whole) {
        return squeezed(whole.firstForm(form -> fits(squeezed(form))));
    }

    /** As {@link #title}, in this one form. */
    public WidgetRow squeezed(WidgetRow whole) {
        WidgetRow title = fits(whole) ? whole : whole.tight();
        if (fits(title) || title.left().isEmpty() || !(title.left().get(0) instanceof Text text)) {
            return title.bright();
        }
        List<Widget> left = new ArrayList<>(title.left());
        left.set(0, text.withoutIcon());
        return title.with(left, title.right()).bright();
    }

    public Tabs tabs(List<WidgetRow> lines) {
        int before = 0;
        int after = 0;
        int between = 0;
        for (WidgetRow line : lines) {
            List<Widget> widgets = line.widgets();
            if (stretchers(widgets) > 0) {
                int head = widgets.get(0) instanceof Text text ? ruler.width(text) : 0;
                int tail = widgets.get(widgets.size() - 1) instanceof Text text ? ruler.width(text) : 0;
                before = Math.max(before, head);
                after = Math.max(after, tail);
                between = Math.max(between, widthOf(line) - head - tail);
            }
        }
        return before + between + after <= width ? new Tabs(before, after, table) : new Tabs(0, 0, table);
    }

    public List<Span> set(WidgetRow line, Tabs tabs, boolean centred) {
        Table columns = tabs.table();
        if (columns != null && columns.holds(line, ruler)) {
            return columns.set(line, ruler);
        }
        if (isInset(line)) {
            var inner = new Typesetter(ruler, Math.max(0, width - ruler.highlightBefore() - ruler.highlightAfter()));
            return inner.set(line.marked(null, false), tabs, centred).stream()
                    .map(span -> span.movedBy(ruler.highlightBefore()))
                    .toList();
        }
        List<Widget> widgets = line.widgets();
        if (widgets.size() == 1 && widgets.get(0) instanceof Text text) {
            return List.of(new Span(text, 0, width, centred ? Align.CENTRE : sideOf(line, 0)));
        }
        if (line.isText() && !fits(line)) {
            return crowdedPair(line.tight());
        }
        int last = widgets.size() - 1;
        int stretchers = stretchers(widgets);
        int[] widths = new int[widgets.size()];
        int spare = width;
        for (int i = 0; i <= last; i++) {
            boolean tabbed = stretchers > 0 && widgets.get(i) instanceof Text;
            int tab = !tabbed ? 0 : i == 0 ? tabs.before() : i == last ? tabs.after() : 0;
            widths[i] = Math.max(tab, ruler.width(widgets.get(i)));
            spare -= widths[i] + gapBefore(widgets, i);
        }
        spare = spare < 0 ? narrow(widths, -spare) : spare;
        List<Span> spans = new ArrayList<>();
        int x = centred && stretchers == 0 ? spare / 2 : 0;
        for (int i = 0, sharing = stretchers; i <= last; i++) {
            Widget widget = widgets.get(i);
            if (widget.stretches()) {
                widths[i] += spare / sharing;
                spare -= spare / sharing--;
            }
            x += gapBefore(widgets, i)
                    + (stretchers == 0 && !centred && i == line.left().size() ? spare : 0);
            Align align = stretchers > 0 && i == last ? Align.RIGHT : sideOf(line, i);
            spans.add(new Span(widget, x, Math.min(widths[i], width - x), align));
            x += widths[i];
        }
        return spans;
    }

    /** On cells, where room is scarce, only the row itself keeps any for its mark, and not on the line of its value. */
    private boolean isInset(WidgetRow line) {
        RowMark mark = line.mark();
        return line.inset()
                && (ruler.highlightAfter() > 0
                        || (mark != null
                                && mark.emphasis().mayHighlight()
                                && !line.left().isEmpty()));
    }

    /** The value stays whole and the label scrolls, unless too little is left for that: then both scroll as one. */
    private List<Span> crowdedPair(WidgetRow line) {
        Widget label = line.left().get(0);
        Widget value = line.right().get(0);
        int valueWidth = ruler.width(value);
        int labelWidth = width - valueWidth - ruler.gapBefore(value);
        if (labelWidth < Math.min(ruler.width(label), width / 2)) {
            return List.of(new Span(line.text(), 0, width, Align.LEFT));
        }
        return List.of(
                new Span(label, 0, labelWidth, Align.LEFT),
                new Span(value, width - valueWidth, valueWidth, Align.RIGHT));
    }

    /** Takes the excess from the widest, and returns what is then spare: nothing. */
    private static int narrow(int[] widths, int excess) {
        for (int left = excess; left > 0; ) {
            int widest = 0;
            for (int i = 1; i < widths.length; i++) {
                widest = widths[i] > widths[widest] ? i : widest;
            }
            int step = Math.min(widths[widest], 1 + left / (2 * widths.length));
            widths[widest] -= step;
            left = step == 0 ? 0 : left - step;
        }
        return 0;
    }

    private int gapBefore(List<Widget> widgets, int index) {
        return index == 0 ? 0 : ruler.gapBefore(widgets.get(index));
    }

    private static Align sideOf(WidgetRow line, int index) {
        return index < line.left().size() ? Align.LEFT : Align.RIGHT;
    }

    private static int stretchers(List<Widget> widgets) {
        int count = 0;
        for (Widget widget : widgets) {
            count += widget.stretches() ? 1 : 0;
        }
        return count;
    }
}
