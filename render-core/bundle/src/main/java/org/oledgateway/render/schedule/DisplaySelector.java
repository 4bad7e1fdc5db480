package org.oledgateway.render.schedule;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The displays that something is meant for.
 *
 * @param display a name in lower case, {@code *} for all, or null for whichever is active
 */
public record DisplaySelector(@Nullable String display) {
    public static final DisplaySelector ALL = new DisplaySelector("*");

    public static DisplaySelector of(@Nullable String display) {
        return new DisplaySelector(display == null ? null : display.toLowerCase(Locale.ROOT));
    }

    /** The one display that it names, if it names one. */
    public Optional<String> name() {
        return isAll() ? Optional.empty() : Optional.ofNullable(display);
    }

    public boolean isAll() {
        return "*".equals(display);
    }

    public boolean selects(Destination destination) {
        return display == null ? destination.active() : isAll() || display.equalsIgnoreCase(destination.name());
    }
}
