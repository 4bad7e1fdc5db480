package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Line;
import org.oledgateway.render.screen.Sheet;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;

/** Lays a sheet out in pixels: a title over a rule, the lines in the plan that reads best, and a strip below. */
final class PixelLayout {
    /** A bundled font's size, and how many {@link Plan#flaws} it is worth to have the best one instead. */
    record Choice(int size, int penalty) {}

    static final List<Choice> SCREEN_FONTS = List.of(
            new Choice(14, 0),
            new Choice(12, 1),
            new Choice(10, 3),
            new Choice(9, 6),
            new Choice(7, 9),
            new Choice(6, 14));
    static final List<Choice> TEXT_FONTS = Stream.concat(
                    Stream.of(new Choice(24, -2), new Choice(20, -1)), SCREEN_FONTS.stream())
            .toList();

    private static final int LOW = 16;
    private static final int ROOMY = 48;
    private static final int WIDE = 180;
    private static final int FIGURE_GAP = 5;
    private static final int STRIP_FONT = 7;

    private final Figures figures;
    private final Pass pass;

    PixelLayout(Figures figures, Pass pass) {
        this.figures = figures;
        this.pass = pass;
    }

    /** Draws one page, and returns how many there are. */
    int draw(Sheet sheet, @Nullable Sheet strip, List<Choice> fonts, int page, Surface whole) {
        boolean landscape = 2 * whole.width() >= 3 * whole.height();
        boolean alone = sheet.title().isEmpty() && sheet.lines().stream().allMatch(line -> line.has(Item.Figure.class));
        int figureRoom = landscape && !alone ? whole.width() / 2 : whole.width();
        List<Item> beside = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        int besideWidth = 0;
        for (Line line : sheet.lines()) {
            Item figure = line.has(Item.Figure.class) ? line.items().get(0) : null;
            int figureHeight = landscape || alone ? whole.height() : whole.height() * 2 / 3;
            Figures.Size size = figure == null
                    ? null
                    : figures.size(figure, figureRoom, figureHeight).orElse(null);
            if (figure != null && size == null) {
                Figures.asText(figure).ifPresent(lines::add);
            } else if (size != null && (landscape || alone)) {
                beside.add(figure);
                besideWidth = Math.max(besideWidth, size.width());
            } else {
                lines.add(isHeading(line) ? bright(line) : line);
            }
        }
        if (alone && lines.isEmpty() && !beside.isEmpty()) {
            figures.draw(beside.get(Math.floorMod(page, beside.size())), whole, pass);
            return beside.size();
        }
        Surface area =
                whole.window(0, 0, whole.width() - (beside.isEmpty() ? 0 : besideWidth + FIGURE_GAP), whole.height());
        if (strip != null && area.height() >= ROOMY && area.width() >= (beside.isEmpty() ? ROOMY : 2 * ROOMY)) {
            area = strip(strip, area);
        }
        int pages = titled(
                new Sheet(sheet.title(), lines, sheet.font(), sheet.staleInMillis()), fonts, page, beside.size(), area);
        if (!beside.isEmpty()) {
            Surface side = whole.window(whole.width() - besideWidth, 0, besideWidth, whole.height());
            figures.draw(beside.get(Math.floorMod(page, pages) % beside.size()), side, pass);
        }
        return pages;
    }

    private int titled(Sheet sheet, List<Choice> fonts, int page, int leastPages, Surface area) {
        List<Line> lines = new ArrayList<>(sheet.lines());
        Font titleFont = sheet.title().isEmpty() || lines.isEmpty() || area.height() < Plan.SHORT
                ? null
                : titleFont(sheet, area);
        int ruleY = titleFont == null ? 0 : titleFont.height() + (titleFont.height() < 10 ? 1 : 0);
        int top = titleFont == null ? 0 : ruleY + (area.height() >= ROOMY ? 3 : 2);
        if (titleFont == null && !sheet.title().isEmpty()) {
            lines.add(0, bright(sheet.title()));
        }
        boolean centred = sheet.isPoster();
        Surface body = area.window(0, top, area.width(), area.height() - top);
        // Rows must not outshout the title or a big value.
        List<Choice> choices = titleFont == null && !centred ? fonts : fonts.subList(1, fonts.size());
        Plan plan = best(centred ? sideBySide(lines, body) : lines, sheet.font(), choices, centred, body);
        int pages = Math.max(leastPages, plan.pages());
        int shown = Math.floorMod(page, pages);
        plan.draw(shown, body, centred, pass);
        if (titleFont != null) {
            var pen = new Pen(titleFont);
            Line title = bright(new Typesetter(pen, area.width()).title(sheet.title()));
            Surface head = area.window(0, 0, area.width(), titleFont.height());
            pen.draw(title, head, Typesetter.Tabs.NONE, centred && title.right().isEmpty(), pass);
            rule(area, ruleY, shown, pages);
        }
        return pages;
    }

    /** On a low panel, a big value can only be big if the other line stands beside it. */
    private static List<Line> sideBySide(List<Line> lines, Surface area) {
        if (area.height() > LOW || lines.size() != 2) {
            return lines;
        }
        var both = new Line(lines.get(0).left(), lines.get(1).left());
        var pen = new Pen(Fonts.upTo(10), Fonts.upTo(20));
        boolean plain = !both.has(Item.Widget.class)
                && !both.has(Item.Figure.class)
                && lines.get(0).right().isEmpty();
        return plain && new Typesetter(pen, area.width()).fits(both) ? List.of(both) : lines;
    }

    /** Null if the screen's own font leaves no room for lines under a title. */
    private static @Nullable Font titleFont(Sheet sheet, Surface area) {
        Font own = sheet.font();
        if (own != null) {
            return 2 * own.height() + 4 <= area.height() ? own : null;
        }
        List<Integer> sizes = area.height() >= ROOMY ? List.of(10, 9, 7, 6) : List.of(7, 6);
        for (int size : sizes) {
            var setter = new Typesetter(new Pen(Fonts.upTo(size)), area.width());
            if (setter.fits(setter.title(sheet.title()))) {
                return Fonts.upTo(size);
            }
        }
        return Fonts.upTo(area.width() < ROOMY ? 6 : 7);
    }

    /** The rule under the title also tells which of the pages this is. */
    private static void rule(Surface area, int y, int page, int pages) {
        area.rule(0, y, area.width());
        if (pages > 1 || !area.isGrey()) {
            int from = page * area.width() / pages;
            area.fill(from, y, (page + 1L) * area.width() / pages - from, 1, Surface.MUTED);
        }
    }

    /** Whether a line is only fixed words, so that it is no label to be muted. */
    private static boolean isHeading(Line line) {
        return line.right().isEmpty()
                && line.left().stream()
                        .allMatch(item -> item instanceof Item.Words words && words.kind() == Item.Kind.FIXED);
    }

    private static Line bright(Line title) {
        List<Item> left = new ArrayList<>(title.left());
        left.replaceAll(item -> item instanceof Item.Words words && words.kind() == Item.Kind.FIXED
                ? new Item.Words(words.text(), Item.Kind.VALUE)
                : item);
        return new Line(left, title.right());
    }

    private Plan best(List<Line> lines, @Nullable Font own, List<Choice> fonts, boolean centred, Surface area) {
        boolean wide = area.width() >= WIDE && !fonts.equals(TEXT_FONTS) && lines.size() > (centred ? 2 : 1);
        boolean cards = wide && !centred && lines.stream().anyMatch(PixelLayout::suitsCaption);
        Plan best = null;
        int leastCost = Integer.MAX_VALUE;
        for (Choice choice : own == null ? fonts : List.of(new Choice(0, 0))) {
            boolean tiny = choice.size() == 6;
            boolean needed = area.width() < ROOMY || area.height() < 7;
            if (choice.penalty() >= leastCost || (tiny ? !needed : choice.size() > area.height())) {
                continue;
            }
            Font font = own == null ? Fonts.upTo(choice.size()) : own;
            // The first is the one to prefer.
            List<Plan.Style> styles = new ArrayList<>();
            if (cards) {
                styles.add(new Plan.Style(font, 2, true));
            }
            styles.add(new Plan.Style(font, 1, area.height() > area.width()));
            if (wide) {
                styles.add(new Plan.Style(font, 2, false));
            }
            for (int i = 0; i < styles.size(); i++) {
                var plan = new Plan(lines, styles.get(i), area, figures);
                int cost = choice.penalty() + plan.flaws() + 2 * i;
                if (cost < leastCost) {
                    best = plan;
                    leastCost = cost;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private static boolean suitsCaption(Line line) {
        return !line.left().isEmpty()
                && !line.right().isEmpty()
                && (line.isBig() || line.has(Item.Bar.class) || line.has(Item.Trend.class));
    }

    /** Draws the strip's title and rows along the bottom, and returns the area above. */
    private Surface strip(Sheet strip, Surface area) {
        List<Item> left = new ArrayList<>();
        List<Item> right = new ArrayList<>();
        Stream.concat(Stream.of(strip.title()), strip.lines().stream()).forEach(line -> {
            append(left, line.left());
            append(right, line.right());
        });
        Line line = new Line(left, right).without(Item.Figure.class);
        if (line.isEmpty()) {
            return area;
        }
        var pen = new Pen(Fonts.upTo(STRIP_FONT));
        List<Line> folded = new Typesetter(pen, area.width()).fold(line, false);
        List<Line> lines = area.height() > 2 * ROOMY && folded.size() <= 3 ? folded : List.of(line);
        int top = area.height() - lines.size() * (STRIP_FONT + 1) + 1;
        area.rule(0, top - 2, area.width());
        for (int i = 0; i < lines.size(); i++) {
            Surface place = area.window(0, top + i * (STRIP_FONT + 1L), area.width(), STRIP_FONT);
            pen.draw(lines.get(i), place, Typesetter.Tabs.NONE, false, pass);
        }
        pass.changesIn(strip.staleInMillis());
        return area.window(0, 0, area.width(), top - 3);
    }

    private static void append(List<Item> side, List<Item> more) {
        if (!side.isEmpty() && !more.isEmpty()) {
            side.add(new Item.Words("  ", Item.Kind.FIXED));
        }
        side.addAll(more);
    }
}
