package org.oledgateway.render.layout;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.rows.SheetWidgets;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.text.Font;

/**
 * All that decides how a body is laid out. Its values, the time, the focus and the shift against burn-in do not.
 *
 * @param plainText whether the rows are lines that a command gave, and not a screen's
 * @param input whether anything can work its controls
 */
public record LayoutRequest(
        SheetWidgets content,
        @Nullable SheetWidgets strip,
        boolean plainText,
        boolean touch,
        boolean input,
        boolean offersBack,
        PanelWords words,
        @Nullable Font extraFont) {}
