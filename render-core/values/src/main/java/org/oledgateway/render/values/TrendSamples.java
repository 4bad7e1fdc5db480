package org.oledgateway.render.values;

import java.util.Arrays;
import org.oledgateway.render.values.expression.Numbers;

/** The latest numbers that a key has had. */
final class TrendSamples {
    private static final int SAMPLES = 256;

    private final double[] ring = new double[SAMPLES];
    private long count;

    /** Text that is no number leaves no sample. */
    synchronized void add(String text) {
        double number = Numbers.measure(text);
        if (!Double.isNaN(number)) {
            ring[(int) (count++ % SAMPLES)] = number;
        }
    }

    /** Oldest first. */
    synchronized double[] samples() {
        double[] samples = new double[(int) Math.min(count, SAMPLES)];
        long first = count - samples.length;
        Arrays.setAll(samples, index -> ring[(int) ((first + index) % SAMPLES)]);
        return samples;
    }
}
