package org.oledgateway.alarms;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Settings;

/**
 * An alarm's settings. Its conditions and text have yet to be read.
 *
 * @param until null if it ends when {@code when} is false
 * @param text null for the name
 * @param latches whether it waits for an acknowledgement once it has ended
 */
record Rule(
        String name,
        String when,
        Duration after,
        @Nullable String until,
        @Nullable String text,
        int priority,
        boolean latches) {
    static final List<String> KEYS = List.of("when", "after", "until", "text", "priority", "acknowledge");

    static Rule read(Settings settings) {
        boolean atOnce = settings.text("after", "0").matches("(?i)0+(\\.0+)? *(ms|s|m|h|d)?");
        return new Rule(
                Settings.checkName(settings.name()),
                settings.required("when", "a condition, such as t > 8"),
                atOnce ? Duration.ZERO : settings.duration("after", "off").orElse(Duration.ZERO),
                settings.text("until").orElse(null),
                settings.text("text").orElse(null),
                settings.number("priority", -1_000_000, 1_000_000, 0),
                settings.flag("acknowledge", true));
    }
}
