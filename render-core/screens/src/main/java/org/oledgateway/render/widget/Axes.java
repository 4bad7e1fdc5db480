package org.oledgateway.render.widget;

import java.math.BigDecimal;
import java.util.List;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.screen.Range;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.values.history.Span;

/** The labels of a curve that has room to spare: its range at the left, and below it how far back it reaches. */
final class Axes {
    private static final int LEAST_WIDTH = 80;
    private static final int HEIGHT_FOR_RANGE = 16;
    private static final int HEIGHT_FOR_SPAN = 24;
    private static final int GAP = 2;
    private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");

    private Axes() {}

    /** Returns what is left for the curve: all of it, if there is no room for labels. */
    static Surface draw(Surface whole, Range range, Span span) {
        Font font = Fonts.upTo(7);
        String top = label(range.full());
        String foot = label(range.empty());
        int left = Math.max(font.advance(top), font.advance(foot)) + GAP - font.spacing();
        if (whole.width() < LEAST_WIDTH || whole.height() < HEIGHT_FOR_RANGE || left > whole.width() / 3) {
            return whole;
        }
        int digits = font.digitHeight();
        int height = whole.height() < HEIGHT_FOR_SPAN ? whole.height() : whole.height() - digits - 1;
        whole.text(left - GAP + font.spacing() - font.advance(top), digits, top, font, Surface.MUTED);
        whole.text(left - GAP + font.spacing() - font.advance(foot), height, foot, font, Surface.MUTED);
        if (height < whole.height()) {
            drawSpan(whole.window(left, height + 1, whole.width() - left, digits), span, font);
        }
        return whole.window(left, 0, whole.width() - left, height);
    }

    /** When it begins, and a line up to the mark for now. */
    private static void drawSpan(Surface axis, Span span, Font font) {
        String start = span.isToday() ? "00:00" : "-" + span.text();
        axis.text(0, axis.height(), start, font, Surface.MUTED);
        int from = font.advance(start) + GAP;
        axis.rule(from, axis.height() - 1 - axis.height() / 2, axis.width() - from - 1);
        axis.fill(axis.width() - 1, 1, 1, axis.height() - 1, Surface.MUTED);
    }

    /** Exact, with a prefix where that is shorter. */
    private static String label(double end) {
        BigDecimal number = BigDecimal.valueOf(end);
        String shortest = number.stripTrailingZeros().toPlainString();
        for (int i = 1; i < PREFIXES.size() && Math.abs(end) >= Math.pow(1000, i); i++) {
            String scaled = number.movePointLeft(3 * i).stripTrailingZeros().toPlainString() + PREFIXES.get(i);
            shortest = scaled.length() < shortest.length() ? scaled : shortest;
        }
        return shortest;
    }
}
