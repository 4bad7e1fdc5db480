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
    private static final int LEAST_HEIGHT = 24;
    private static final int GAP = 2;
    private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");

    private Axes() {}

    /** Returns what is left for the curve: all of it, if there is no room for labels. */
    static Surface draw(Surface whole, Range range, Span span) {
        Font font = Fonts.upTo(7);
        String top = label(range.full());
        String foot = label(range.empty());
        int left = Math.max(font.advance(top), font.advance(foot)) + GAP - font.spacing();
        if (whole.width() < LEAST_WIDTH || whole.height() < LEAST_HEIGHT || left > whole.width() / 3) {
            return whole;
        }
        int digits = font.digitHeight();
        int height = whole.height() - digits - 1;
        whole.text(left - GAP + font.spacing() - font.advance(top), digits, top, font, Surface.MUTED);
        whole.text(left - GAP + font.spacing() - font.advance(foot), height, foot, font, Surface.MUTED);
        String start = span.isToday() ? "00:00" : "-" + span.text();
        whole.text(left, whole.height(), start, font, Surface.MUTED);
        int lineStart = left + font.advance(start) + GAP;
        whole.rule(lineStart, whole.height() - 1 - digits / 2, whole.width() - lineStart - 1);
        whole.fill(whole.width() - 1, whole.height() - digits + 1, 1, digits - 1, Surface.MUTED);
        return whole.window(left, 0, whole.width() - left, height);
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
