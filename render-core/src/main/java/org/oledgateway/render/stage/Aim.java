package org.oledgateway.render.stage;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The displays that something is meant for.
 *
 * @param display a name in lower case, {@code *} for all, or null for whichever is active
 */
public record Aim(@Nullable String display) {
    static final Aim ALL = new Aim("*");

    public static Aim at(@Nullable String display) {
        return new Aim(display == null ? null : display.toLowerCase(Locale.ROOT));
    }

    /** The one display that it names, if it names one. */
    public Optional<String> name() {
        return Optional.ofNullable(display).filter(name -> !equals(ALL));
    }

    boolean hits(Target target) {
        return display == null ? target.active() : equals(ALL) || display.equalsIgnoreCase(target.name());
    }
}
