package org.oledgateway.render.values;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.history.History;
import org.oledgateway.support.time.SystemClock;

/** The values at one moment, as a screen or a condition sees them. */
public interface Readings {
    /** Null when the value is missing or stale. */
    @Nullable
    String value(String key);

    /** What a control has to know of its key. */
    default Setting setting(String key) {
        String value = value(key);
        return new Setting(value, value, false, null);
    }

    /** The press of this button that is on its way to a device; null if there is none. */
    default @Nullable Change pendingPress(String button) {
        return null;
    }

    /** The full keys of the items under {@code key} that hold any current value: numbers in order, then names. */
    List<String> items(String key);

    /** Whether its sender has said that this list is empty, and that is current. No news is not an empty list. */
    default boolean isEmptyList(String key) {
        return Items.isEmptyList(value(key));
    }

    /** The same moment, where values older than {@code lifetime} are stale. Null sets no limit. */
    default Readings within(@Nullable Duration lifetime) {
        return this;
    }

    /** Whether an item of this list has a value that is no longer current, and none that is. */
    default boolean hasStaleItems(String key) {
        return false;
    }

    History history(String key);

    /** How long ago the key was last given, also if it is stale; null if it is missing. */
    default @Nullable Duration age(String key) {
        return value(key) == null ? null : Duration.ZERO;
    }

    /** By the system's clock, even if that has not been set. */
    Instant now();

    default boolean isClockSet() {
        return SystemClock.isSet(now());
    }

    /** The system's time zone. */
    ZoneId zone();

    /** The language of the names of days and months. */
    Locale locale();
}
