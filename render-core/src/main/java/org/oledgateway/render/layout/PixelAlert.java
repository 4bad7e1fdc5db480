package org.oledgateway.render.layout;

import java.util.List;
import org.oledgateway.render.screen.Line;
import org.oledgateway.render.text.Fonts;

/** An alert in pixels: a warning sign and the text as large as it fits, in a frame where there is room for one. */
final class PixelAlert {
    private static final List<Integer> SIZES = List.of(24, 20, 14, 12, 10, 9, 7);
    private static final int PADDING = 3;

    private PixelAlert() {}

    static Pass draw(String text, long millis, Surface whole) {
        Surface area = whole;
        if (Math.min(whole.width(), whole.height()) >= Plan.SHORT) {
            whole.roundBox(0, 0, whole.width(), whole.height(), Surface.MUTED);
            area = whole.window(PADDING, PADDING, whole.width() - 2 * PADDING, whole.height() - 2 * PADDING);
        }
        area = afterSign(area);
        Pen pen = largest(text, area);
        int width = area.width();
        int pitch = pitch(pen);
        AlertPage page = AlertPage.at(
                millis,
                new Typesetter(pen, width).fold(Line.of(text), true),
                (area.height() + 1) / pitch,
                line -> pen.scrollMillis(line, width));
        int y = (area.height() + 1 - page.lines().size() * pitch) / 2;
        for (Line line : page.lines()) {
            pen.draw(line, area.window(0, y, width, pen.font().height()), Typesetter.Tabs.NONE, true, page.pass());
            y += pitch;
        }
        return page.pass();
    }

    /** If no font shows it at once, one that is easy to read a page at a time. */
    private static Pen largest(String text, Surface area) {
        for (int size : SIZES) {
            if (size <= area.height()) {
                var pen = new Pen(Fonts.upTo(size));
                var setter = new Typesetter(pen, area.width());
                int most = (area.height() + 1) / pitch(pen);
                if (pen.font().width(text) <= 2L * most * area.width()) {
                    List<Line> lines = setter.fold(Line.of(text), true);
                    if (lines.size() <= most && lines.stream().allMatch(setter::fits)) {
                        return pen;
                    }
                }
            }
        }
        int least = Math.min(area.width(), 2 * area.height());
        return new Pen(Fonts.upTo(area.width() < 32 ? 6 : least < 64 ? 7 : 10));
    }

    private static int pitch(Pen pen) {
        return pen.font().height() + 1;
    }

    /** Draws the sign at the left, or at the top of a tall area, and returns what is left for the text. */
    private static Surface afterSign(Surface area) {
        int width = area.width();
        int height = area.height();
        if (height > width) {
            int side = Math.min(width, 27) - 1 | 1;
            int top = Math.min(height / 16, 12);
            sign(area.window((width - side) / 2, top, side, side));
            return area.window(0, top + side + 2L, width, height - top - side - 2);
        }
        int side = Math.min(height, width / 7) - 1 | 1;
        if (side < 9) {
            return area;
        }
        int left = height >= Plan.SHORT ? side / 6 : 0;
        sign(area.window(left, (height - side) / 2, side, side));
        int used = left + side + 3;
        return area.window(used, 0, width - used, height);
    }

    private static void sign(Surface square) {
        int side = square.width();
        int middle = side / 2;
        for (int y = 0; y < side; y++) {
            square.fill(middle - y / 2, y, y | 1, 1, Surface.BRIGHT);
        }
        int stroke = side >= 23 ? 3 : 1;
        int dot = side - 1 - side / 10 - stroke;
        int top = side * 2 / 5 - 1 + stroke / 2;
        square.fill(middle - stroke / 2, top, stroke, dot - top - (stroke + 1L) / 2, 0);
        square.fill(middle - stroke / 2, dot, stroke, stroke, 0);
    }
}
