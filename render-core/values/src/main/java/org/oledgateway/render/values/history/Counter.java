package org.oledgateway.render.values.history;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * The last readings of a counter. They are decimal, since a double would lose the rise of a 64-bit counter.
 *
 * @param beforeFall the reading before the last, if the last was lower
 */
record Counter(BigDecimal last, @Nullable BigDecimal beforeFall) {
    Counter after(BigDecimal reading) {
        return new Counter(reading, reading.compareTo(last) < 0 ? last : null);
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
