package org.oledgateway.render.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.text.Font;

/**
 * All that one frame shows.
 *
 * @param page taken modulo the number of pages
 * @param pageMillis how long the page has been showing
 * @param strip goes with a screen where the panel has room
 * @param overlays the deepest first
 * @param alertMillis how long the alert has been showing
 * @param shift grows by one for each move against burn-in
 * @param alertsWaiting how many alerts wait behind the one that shows
 * @param extraFont gives the characters that the bundled fonts lack
 */
public record Scene(
        Body body,
        int page,
        long pageMillis,
        @Nullable ScreenSpec strip,
        List<Overlay> overlays,
        @Nullable String alert,
        long alertMillis,
        int shift,
        Interaction interaction,
        int alertsWaiting,
        @Nullable Font extraFont) {}
