package org.oledgateway.render.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.display.Frame;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.layout.Target;

/**
 * A display's latest picture and state, which queries read.
 *
 * @param picture upright, as its reader sees it; null while it is not drawn
 * @param screen the name of the screen that is up
 * @param alert the text of the alert over it
 */
public record Snapshot(
        @Nullable Frame picture,
        DeviceStatus.Power power,
        @Nullable String screen,
        @Nullable String alert,
        Interaction interaction,
        List<Target> targets) {
    static final Snapshot DARK = new Snapshot(null, DeviceStatus.Power.OFF, null, null, Interaction.NONE, List.of());
}
