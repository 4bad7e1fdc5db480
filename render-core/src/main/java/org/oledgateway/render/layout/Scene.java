package org.oledgateway.render.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.ScreenSpec;

/**
 * All that one frame shows.
 *
 * @param page taken modulo the number of pages
 * @param pageMillis how long the page has been showing
 * @param strip goes with a screen where the panel has room
 * @param overlays the deepest first
 * @param alertMillis how long the alert has been showing
 * @param shift grows by one for each move against burn-in
 */
public record Scene(
        Body body,
        int page,
        long pageMillis,
        @Nullable ScreenSpec strip,
        List<Overlay> overlays,
        @Nullable String alert,
        long alertMillis,
        int shift) {}
