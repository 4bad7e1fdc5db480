package org.oledgateway.render.screen;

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

    /** From the lowest sample to the highest; a level line lies in the middle, or at the foot if it is zero. */
    static Range around(double[] samples) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double sample : samples) {
            if (Double.isFinite(sample)) {
                lowest = Math.min(lowest, sample);
                highest = Math.max(highest, sample);
            }
        }
        if (lowest == 0 && highest == 0) {
            return PERCENT;
        }
        double margin = lowest == highest ? Math.max(1, Math.abs(lowest)) : 0;
        return new Range(lowest - margin, highest + margin);
    }

    /** From 0 to 1, or NaN. */
    double share(double value) {
        return Math.max(0, Math.min(1, (value - empty) / (full - empty)));
    }

    private static double end(String text, Cursor in) {
        ExpressionMistakes.checkNumber(text.strip(), in);
        return Numbers.parse(text);
    }
}
