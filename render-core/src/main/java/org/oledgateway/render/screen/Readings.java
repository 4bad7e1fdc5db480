package org.oledgateway.render.screen;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a screen's placeholders are filled in from. */
public interface Readings {
    /** Null when the value is missing or too old. */
    @Nullable
    String value(String key);

    /** Oldest first. */
    double[] history(String key);

    Instant now();
}
