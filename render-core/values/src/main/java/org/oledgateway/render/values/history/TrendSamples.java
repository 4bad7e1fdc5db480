package org.oledgateway.render.values.history;

import java.util.Arrays;

/** The latest numbers that a key has had, for a trend with no span. NaN stands where it had none. */
final class TrendSamples {
    static final int MOST = 256;

    /** A gap is wide enough to be seen, and a long one does not push all readings out. */
    private static final int LEAST_GAP = 2;

    private static final int WIDEST_GAP = 32;

    private final double[] ring = new double[MOST];
    private long count;
    private long lastAt;
    private long period = 1_000;

    /** {@code gapMillis} is how long the key has been missing; negative if it has not been. */
    void add(double number, long time, long gapMillis) {
        if (count > 0 && gapMillis >= 0) {
            long missed = Math.max(LEAST_GAP, Math.min(WIDEST_GAP, gapMillis / period));
            for (int i = 0; i < missed; i++) {
                put(Double.NaN);
            }
        } else if (count > 0) {
            period = Math.max(1, time - lastAt);
        }
        lastAt = time;
        put(number);
    }

    Curve curve() {
        double[] samples = new double[(int) Math.min(count, MOST)];
        long first = count - samples.length;
        Arrays.setAll(samples, index -> ring[(int) ((first + index) % MOST)]);
        return Curve.of(samples);
    }

    private void put(double number) {
        ring[(int) (count++ % MOST)] = number;
    }
}
