package org.oledgateway.render.screen;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionMistakes;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.support.settings.Texts;

/** The values at which a bar, gauge or trend is empty and full. */
public record Range(double empty, double full) {
    public static final Range PERCENT = new Range(0, 100);

    /** Reads all that is left, such as {@code 20..90}. */
    public static Range parse(Cursor in) {
        Cursor.Mark start = in.mark();
        String text = in.rest();
        int dots = text.indexOf("..");
        double empty = dots < 0 ? Double.NaN : end(text.substring(0, dots), in);
        double full = dots < 0 ? Double.NaN : end(text.substring(dots + 2), in);
        if (!Double.isFinite(full - empty) || empty == full) {
            throw in.mistake(start, Texts.quote(text) + " is no range: write one such as 0..100");
        }
        return new Range(empty, full);
    }

    /** From the lowest reading to the highest; a level line lies in the middle, or at the foot if it is zero. */
    static Range around(double lowest, double highest) {
        if (Double.isNaN(lowest) || (lowest == 0 && highest == 0)) {
            return PERCENT;
        }
        double margin = lowest == highest ? Math.max(1, Math.abs(lowest)) : 0;
        return new Range(lowest - margin, highest + margin);
    }

    /** Widened to round numbers, which make short labels and seldom change. */
    Range rounded() {
        double half = full / 2 - empty / 2;
        if (!Double.isFinite(half) || half < Double.MIN_NORMAL) {
            return this;
        }
        int decimals = (int) -Math.floor(Math.log10(half));
        return new Range(
                BigDecimal.valueOf(empty).setScale(decimals, RoundingMode.FLOOR).doubleValue(),
                BigDecimal.valueOf(full)
                        .setScale(decimals, RoundingMode.CEILING)
                        .doubleValue());
    }

    /** From 0 to 1, or NaN. */
    public double share(double value) {
        return Math.max(0, Math.min(1, (value - empty) / (full - empty)));
    }

    private static double end(String text, Cursor in) {
        ExpressionMistakes.checkNumber(text.strip(), in);
        return Numbers.parse(text);
    }
}
