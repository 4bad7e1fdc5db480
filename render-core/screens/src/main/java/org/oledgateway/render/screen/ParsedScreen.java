package org.oledgateway.render.screen;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A screen and what is wrong with its settings.
 *
 * @param spec built without the wrong keys
 * @param errors by key; each message names the key and the cause
 */
public record ParsedScreen(
        ScreenSpec spec,
        Map<String, String> errors,
        @Nullable String unknownKeys,
        Footprint footprint) {}
