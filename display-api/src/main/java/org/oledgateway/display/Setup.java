package org.oledgateway.display;

import org.jspecify.annotations.Nullable;

/**
 * What a driver made of one configuration.
 *
 * @param module the short part number, or else what the configuration gave for it
 * @param settings null if the configuration is too wrong to use
 * @param problem what is wrong. Beside usable settings it is an unknown key: a new device starts with these settings,
 *     and a running one keeps those it has
 */
public record Setup<T>(
        String name,
        String module,
        @Nullable T settings,
        @Nullable String problem) {}
