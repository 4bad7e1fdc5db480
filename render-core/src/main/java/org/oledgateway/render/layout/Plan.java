package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Line;
import org.oledgateway.render.text.Font;

/** One way to lay lines out in pixels: a font and a number of columns, and the pages that result. */
final class Plan {
    /** Below this height a panel has two lines at most. */
    static final int SHORT = 24;

    private static final int GUTTER = 14;
    private static final int TALLEST_BIG = 38;
    private static final int TALLEST_TREND = 40;

    /**
     * A line and the heights that it can take, each with the gap below it.
     *
     * @param joined whether it continues the row of the line before
     */
    private record Slot(Line line, int least, int most, boolean joined) {}

    private final Pen pen;
    private final Figures figures;
    private final int columns;
    private final int width;
    private final int height;
    private final int gap;
    private final boolean tall;
    private final Typesetter setter;
    private final List<List<Slot>> dealt;
    private int folds;
    private int scrolls;

    Plan(List<Line> lines, Font font, int columns, Surface area, Figures figures) {
        this.pen = new Pen(font);
        this.figures = figures;
        this.columns = columns;
        this.width = (area.width() - (columns - 1) * GUTTER) / columns;
        this.gap = font.height() < 10 ? 1 : 0;
        this.height = area.height() + gap;
        this.tall = area.height() > area.width();
        this.setter = new Typesetter(pen, width);
        List<List<Slot>> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(slots(line)));
        this.dealt = balanced(rows);
    }

    int pages() {
        return (dealt.size() + columns - 1) / columns;
    }

    /** How much worse it reads than one page of whole lines. */
    int flaws() {
        int emptyColumns = dealt.size() < columns ? 100 : 0;
        return 8 * (pages() - 1) + 2 * folds + (pen.font().height() > 12 ? 20 : 12) * scrolls + emptyColumns;
    }

    /** Draws a page. Lines that leave height over start at the top if {@code headed}, and else lie in the middle. */
    void draw(int page, Surface area, boolean headed, boolean centred, Pass pass) {
        int first = Math.floorMod(page, pages()) * columns;
        for (int i = 0; i < columns && first + i < dealt.size(); i++) {
            int x = i * (area.width() - width) / Math.max(1, columns - 1);
            column(dealt.get(first + i), area.window(x, 0, width, area.height()), headed, centred, pass);
        }
    }

    private List<Slot> slots(Line row) {
        if (row.has(Item.Figure.class)) {
            int own = figures.size(row.items().get(0), width, height - gap)
                    .map(Figures.Size::height)
                    .orElse(0);
            int padded = Math.min(height, own + gap + 2);
            return List.of(new Slot(row, padded, padded, false));
        }
        List<Slot> slots = new ArrayList<>();
        for (Line part : wantsCaption(row)
                ? List.of(new Line(row.left(), List.of()), new Line(row.right(), List.of()))
                : List.of(row)) {
            List<Line> lines = setter.fold(part, tall);
            folds += lines.size() - 1;
            for (Line line : lines) {
                scrolls += setter.fits(line) ? 0 : 1;
                slots.add(slot(line, !slots.isEmpty()));
            }
        }
        return slots;
    }

    /** A big value gets its label above it where there is more height than width to spare. */
    private boolean wantsCaption(Line row) {
        return (tall || columns > 1) && !row.left().isEmpty() && new Line(List.of(), row.right()).isBig();
    }

    private Slot slot(Line line, boolean joined) {
        int least = pen.font().height();
        int most = least;
        boolean roomy = height > SHORT;
        if (line.isBig()) {
            int wanted = height >= 40 ? 20 : 15;
            least = roomy ? Math.max(least, pen.grownFor(line, width, wanted).height(line) + 3) : least;
            most = pen.grownFor(line, width, Math.min(height, TALLEST_BIG)).height(line) + 4;
        } else if (line.has(Item.Trend.class)) {
            least = height >= 40 ? least + 4 : least;
            most = Math.min(TALLEST_TREND, width / 2);
        } else if (line.has(Item.Button.class)) {
            least = roomy ? least + Pen.BUTTON_OUTLINE : least;
            most = pen.font().height() + 2 * Pen.BUTTON_OUTLINE;
        }
        return new Slot(line, Math.min(height, least + gap), Math.max(least, most) + gap, joined);
    }

    /** Fills the columns of the pages that are needed evenly, so that the last does not hold a stray line. */
    private List<List<Slot>> balanced(List<List<Slot>> rows) {
        List<List<Slot>> best = Pager.deal(rows, Slot::least, height);
        int count = (best.size() + columns - 1) / columns * columns;
        int tallestRow = 0;
        for (List<Slot> row : rows) {
            tallestRow = Math.max(tallestRow, leastHeight(row));
        }
        int low = Math.min(height, tallestRow);
        for (int high = height; count > 1 && low < high; ) {
            int middle = (low + high) / 2;
            List<List<Slot>> tried = Pager.deal(rows, Slot::least, middle);
            if (tried.size() <= count) {
                best = tried;
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return best;
    }

    private void column(List<Slot> slots, Surface area, boolean headed, boolean centred, Pass pass) {
        int[] heights = new int[slots.size()];
        Arrays.setAll(heights, i -> slots.get(i).least());
        int spare = height - leastHeight(slots);
        for (int before = -1; spare != before; ) {
            before = spare;
            for (int i = 0; i < heights.length && spare > 0; i++) {
                if (heights[i] < slots.get(i).most()) {
                    heights[i]++;
                    spare--;
                }
            }
        }
        int breaks = 0;
        List<Line> lines = new ArrayList<>();
        for (Slot slot : slots) {
            breaks += lines.isEmpty() || slot.joined() ? 0 : 1;
            lines.add(slot.line());
        }
        int air = breaks == 0 ? 0 : Math.min(spare / breaks, pen.font().height() / (tall ? 1 : 3));
        int y = headed && !centred ? 0 : (spare - air * breaks) / 2;
        Typesetter.Tabs tabs = setter.tabs(lines);
        for (int i = 0; i < heights.length; i++) {
            y += i == 0 || slots.get(i).joined() ? 0 : air;
            Surface place = area.window(0, y, width, heights[i] - gap);
            Line line = lines.get(i);
            if (line.has(Item.Figure.class)) {
                figures.draw(line.items().get(0), place, pass);
            } else {
                int room = place.height() - (heights.length > 1 && height > SHORT ? 3 : 0);
                pen.grownFor(line, width, room).draw(line, place, tabs, centred, pass);
            }
            y += heights[i];
        }
    }

    private static int leastHeight(List<Slot> slots) {
        int height = 0;
        for (Slot slot : slots) {
            height += slot.least();
        }
        return height;
    }
}
