package org.oledgateway.render.values.history;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * The last readings of a counter. They are decimal, since a double would lose the rise of a 64-bit counter.
 *
 * @param beforeFall the higher reading that came before the last. A repeat does not count, since a file that is polled or a
 *     broker that retains would repeat any glitch
 */
record Counter(BigDecimal last, @Nullable BigDecimal beforeFall) {
    Counter after(BigDecimal reading) {
        int order = reading.compareTo(last);
        return new Counter(reading, order < 0 ? last : order == 0 ? beforeFall : null);
    }

    /** Whether this reading shows that the fall before it was no reset. */
    boolean endsGlitch(BigDecimal reading) {
        return beforeFall != null && reading.compareTo(beforeFall) >= 0;
    }

    /** What this reading adds to the total. */
    double riseTo(BigDecimal reading) {
        BigDecimal from = beforeFall != null && endsGlitch(reading) ? beforeFall : last;
        return Math.max(0, reading.subtract(from, MathContext.DECIMAL128).doubleValue());
    }
}
