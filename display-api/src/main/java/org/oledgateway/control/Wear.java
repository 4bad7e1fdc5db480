package org.oledgateway.control;

import java.time.Duration;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Pixels;

/**
 * An estimate of how worn a panel is. A pixel's wear is its lit time, weighted by its level and by the contrast
 * relative to the vendor's.
 *
 * @param map the glass, without rotation: each pixel's wear from 0 to 15, where 15 is that of the worst
 * @param recorded how long the panel has been on
 * @param ratedLife null if the module has no rating
 */
public record Wear(
        Pixels map,
        Duration recorded,
        Duration worst,
        int worstX,
        int worstY,
        @Nullable Duration ratedLife) {
    /** The worst pixel's share of the rated life, where 1 is all of it. */
    public OptionalDouble shareOfLife() {
        return ratedLife == null
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) worst.toMillis() / ratedLife.toMillis());
    }
}
