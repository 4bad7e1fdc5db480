package org.oledgateway.render.values.expression;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;

/** Something in a row or a condition that only the values can show to be a mistake. */
public interface Doubt {
    /** What to write instead; null if these values give no reason. */
    @Nullable
    String note(Readings readings);
}
