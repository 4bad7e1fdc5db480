package org.oledgateway.control;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.DisplaySettings;

/**
 * A device and its health.
 *
 * @param since when it entered its state
 * @param wiring the bus and wiring in a few words; empty if it is invalid
 * @param notes what else the operator should know, such as that its presence is unconfirmed
 * @param showing null unless it is a valid display
 */
public record DeviceStatus(
        String name,
        Kind kind,
        String module,
        State state,
        boolean active,
        @Nullable String problem,
        Instant since,
        String wiring,
        List<String> notes,
        Counters counters,
        @Nullable Showing showing) {

    /** What it is. */
    public enum Kind {
        DISPLAY,
        TOUCH,
        KEYS,
        OUTPUT
    }

    /** How it fares. */
    public enum State {
        ONLINE,
        OFFLINE,
        INVALID
    }

    /** What a display does with its picture. */
    public enum Power {
        ON,
        DIMMED,
        ASLEEP,
        /** It has nothing to show. */
        OFF
    }

    /**
     * Counted since the device was configured.
     *
     * @param frames pictures sent, reports read, or levels set
     */
    public record Counters(long errors, long recoveries, long frames, Duration busTime) {}

    /**
     * How a display shows its picture.
     *
     * @param contrast as set, before any dimming
     */
    public record Showing(DisplaySettings settings, Power power, int contrast) {}
}
