package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Widget;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.screen.Line;
import org.oledgateway.render.text.Icons;

/** Places the items of a line across a width, for pixels and cells alike. */
record Typesetter(Ruler ruler, int width) {
    /** One widget, or words, which scroll if they are wider than the span. */
    record Span(List<Item> items, int x, int width) {}

    /** The widths kept for the words before and after widgets, so that those of several lines align. */
    record Tabs(int before, int after) {
        static final Tabs NONE = new Tabs(0, 0);
    }

    private static final Words BLANK = new Words(" ", Kind.FIXED);

    boolean fits(Line line) {
        return plannedWidth(line) <= width;
    }

    /**
     * The lines that a line becomes where it is too wide: widgets go under their words, and a value under its label.
     *
     * @param wrap whether text that is still too wide is wrapped instead of being left to scroll
     */
    List<Line> fold(Line line, boolean wrap) {
        if (fits(line)) {
            return List.of(line);
        }
        Line tight = tightened(line);
        if (fits(tight)) {
            return List.of(tight);
        }
        List<Line> lines = new ArrayList<>();
        if (line.has(Widget.class)) {
            for (Line part : wordsOverWidgets(line)) {
                lines.addAll(part.has(Widget.class) ? List.of(part) : fold(part, wrap));
            }
        } else if (!line.left().isEmpty() && !line.right().isEmpty()) {
            lines.addAll(fold(new Line(line.left(), List.of()), wrap));
            lines.addAll(fold(new Line(List.of(), line.right()), wrap));
        } else if (wrap) {
            for (List<Item> words : Wrapper.wrap(line.items(), ruler, width)) {
                lines.add(line.map(side -> side.isEmpty() ? side : words));
            }
        }
        return lines.isEmpty() ? List.of(line) : lines;
    }

    /** A line for the words, if there are any, and one for each widget. */
    static List<Line> wordsOverWidgets(Line line) {
        List<Line> lines = new ArrayList<>();
        Line words = line.map(Typesetter::wordsOnly);
        if (!words.isEmpty()) {
            lines.add(words);
        }
        line.items().stream().filter(Widget.class::isInstance).map(Line::of).forEach(lines::add);
        return lines;
    }

    /** A title gives up the icon at its start before it scrolls or folds. */
    Line title(Line title) {
        List<Item> left = new ArrayList<>(title.left());
        if (fits(title) || left.size() < 2 || !(left.get(0) instanceof Words icon && Icons.isIcon(icon.text()))) {
            return title;
        }
        left.remove(0);
        if (left.get(0) instanceof Words words && words.kind() == Kind.FIXED) {
            left.set(0, new Words(words.text().stripLeading(), Kind.FIXED));
        }
        return new Line(left, title.right());
    }

    Tabs tabs(List<Line> lines) {
        int before = 0;
        int after = 0;
        int between = 0;
        for (Line line : lines) {
            if (line.has(Widget.class)) {
                List<List<Item>> runs = runs(line);
                int head = ruler.plannedWidth(runs.get(0));
                int tail = ruler.plannedWidth(runs.get(runs.size() - 1));
                before = Math.max(before, head);
                after = Math.max(after, tail);
                between = Math.max(between, plannedWidth(line) - head - tail);
            }
        }
        return before + between + after <= width ? new Tabs(before, after) : Tabs.NONE;
    }

    List<Span> set(Line line, Tabs tabs, boolean centred) {
        if (line.has(Widget.class)) {
            return aroundWidgets(runs(line), tabs);
        }
        if (line.left().isEmpty() || line.right().isEmpty()) {
            int own = Math.min(width, ruler.width(line.items()));
            int x = centred ? (width - own) / 2 : line.left().isEmpty() ? width - own : 0;
            return List.of(new Span(line.items(), x, own));
        }
        boolean roomy = ruler.width(line.left()) + ruler.gap() + ruler.width(line.right()) <= width;
        List<Item> value = roomy ? line.right() : tightened(line).right();
        int valueWidth = ruler.width(value);
        int labelWidth = width - valueWidth - ruler.gap();
        if (labelWidth < Math.min(ruler.width(line.left()), width / 2)) {
            return List.of(new Span(runs(line).get(0), 0, width));
        }
        return List.of(new Span(line.left(), 0, labelWidth), new Span(value, width - valueWidth, valueWidth));
    }

    private List<Span> aroundWidgets(List<List<Item>> runs, Tabs tabs) {
        int last = runs.size() - 1;
        int[] widths = new int[runs.size()];
        int spare = width + ruler.gap();
        for (int i = 0; i <= last; i++) {
            List<Item> run = runs.get(i);
            if (!run.isEmpty()) {
                int tab = i == 0 ? tabs.before() : i == last ? tabs.after() : 0;
                widths[i] = Math.max(Math.max(tab, plannedWidth(run)), ruler.width(run));
                spare -= widths[i] + ruler.gap();
            }
        }
        List<Span> spans = new ArrayList<>();
        int x = 0;
        for (int i = 0; i <= last; i++) {
            List<Item> run = runs.get(i);
            if (i % 2 == 1) {
                int share = spare / ((last - i + 1) / 2);
                spare -= share;
                widths[i] = Math.max(0, widths[i] + share);
            }
            if (!run.isEmpty()) {
                int indent = i == last ? widths[i] - ruler.width(run) : 0;
                spans.add(new Span(run, x + indent, Math.min(widths[i], width - x) - indent));
                x += widths[i] + ruler.gap();
            }
        }
        return spans;
    }

    private int plannedWidth(Line line) {
        int total = -ruler.gap();
        for (List<Item> run : line.has(Widget.class) ? runs(line) : List.of(line.left(), line.right())) {
            total += run.isEmpty() ? 0 : plannedWidth(run) + ruler.gap();
        }
        return total;
    }

    private int plannedWidth(List<Item> run) {
        return run.get(0) instanceof Widget widget ? ruler.leastWidth(widget) : ruler.plannedWidth(run);
    }

    /** Words and widgets in turn; it starts and ends with words, and any words may be none. */
    private static List<List<Item>> runs(Line line) {
        List<List<Item>> runs = new ArrayList<>();
        List<Item> words = new ArrayList<>();
        List<Item> items = line.items();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Widget widget) {
                runs.add(words);
                runs.add(List.of(widget));
                words = new ArrayList<>();
            } else {
                if (i == line.left().size() && !words.isEmpty()) {
                    words.add(BLANK);
                }
                words.add(items.get(i));
            }
        }
        runs.add(words);
        return runs;
    }

    private static List<Item> wordsOnly(List<Item> side) {
        List<Item> words = new ArrayList<>();
        for (List<Item> run : runs(new Line(side, List.of()))) {
            if (!run.isEmpty() && run.get(0) instanceof Words) {
                words.addAll(words.isEmpty() ? List.of() : List.of(BLANK));
                words.addAll(run);
            }
        }
        return words;
    }

    /** Without the blank between a number and the unit that ends a side. */
    private static Line tightened(Line line) {
        return line.map(side -> {
            int last = side.size() - 1;
            if (last > 0
                    && side.get(last - 1) instanceof Words number
                    && number.reading()
                    && side.get(last) instanceof Words unit
                    && unit.kind() == Kind.FIXED) {
                List<Item> tight = new ArrayList<>(side);
                tight.set(last, new Words(unit.text().stripLeading(), Kind.FIXED));
                return tight;
            }
            return side;
        });
    }
}
