package org.oledgateway.render.values.history;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Numbers;

/** The past of one key, as it is known now. */
public interface History {
    /** That of a key of which nothing is recorded. */
    History NONE = new History() {};

    /** That of a key which has always had this value, for a preview. */
    static History steady(@Nullable String value) {
        double number = Numbers.measure(value);
        if (Double.isNaN(number)) {
            return NONE;
        }
        return new History() {
            @Override
            public double rate() {
                return 0;
            }

            @Override
            public Summary over(Span span) {
                return new Summary(number, number, number, 0, "");
            }

            @Override
            public Curve curve(@Nullable Span span) {
                var level = new double[TrendSamples.MOST];
                Arrays.fill(level, number);
                return Curve.of(level);
            }
        };
    }

    /** The rise a second between the last two readings; NaN after a fall or a gap. */
    default double rate() {
        return Double.NaN;
    }

    /** Null if nothing is known of that time. */
    default @Nullable Summary over(Span span) {
        return null;
    }

    /** With no span, the last samples, whenever they came. */
    default Curve curve(@Nullable Span span) {
        return Curve.EMPTY;
    }
}
