package org.oledgateway.render.values;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a screen's placeholders are filled in from. */
public interface Readings {
    /** Null when the value is missing or too old. */
    @Nullable
    String value(String key);

    /** The full keys of the items under {@code key} that hold any current value: numbers in order, then names. */
    List<String> items(String key);

    /** Whether {@code key} has items and all of them are stale, so that nobody knows how many there are now. */
    default boolean itemsAreStale(String key) {
        return false;
    }

    /** Oldest first. */
    double[] history(String key);

    Instant now();

    /** The system's time zone. */
    ZoneId zone();

    /** The language of the names of days and months. */
    Locale locale();
}
