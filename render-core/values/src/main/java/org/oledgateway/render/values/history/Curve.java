package org.oledgateway.render.values.history;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The least and the greatest reading in each of a row of steps, oldest first; NaN where nothing is known. Immutable. */
public final class Curve {
    public static final Curve EMPTY = of();

    private final double[] lows;
    private final double[] highs;

    Curve(double[] lows, double[] highs) {
        this.lows = lows;
        this.highs = highs;
    }

    /** One sample a step. The caller gives the array up. */
    public static Curve of(double... samples) {
        return new Curve(samples, samples);
    }

    public int size() {
        return lows.length;
    }

    /** The least from one step up to another, which does not count. */
    public double low(int from, int to) {
        double low = Double.NaN;
        for (int i = from; i < to; i++) {
            low = Double.isNaN(low) || lows[i] < low ? lows[i] : low;
        }
        return low;
    }

    /** As {@link #low}, the greatest. */
    public double high(int from, int to) {
        double high = Double.NaN;
        for (int i = from; i < to; i++) {
            high = Double.isNaN(high) || highs[i] > high ? highs[i] : high;
        }
        return high;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve && Arrays.equals(lows, curve.lows) && Arrays.equals(highs, curve.highs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(highs);
    }
}
