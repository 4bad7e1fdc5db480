package org.oledgateway.render.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.text.Font;

/**
 * What a screen says at one moment, before it is laid out for a panel.
 *
 * @param title empty if there is none
 * @param font null to let the layout choose
 * @param staleInMillis how soon a clock on it moves on; {@link Long#MAX_VALUE} if it has none
 */
public record Sheet(Line title, List<Line> lines, @Nullable Font font, long staleInMillis) {}
