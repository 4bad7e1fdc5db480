package org.oledgateway.render.pipeline;

import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus.Power;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.device.DisplayWorker;
import org.oledgateway.support.geometry.Rotation;

/** Turns a display's pictures as its rotation says, numbers them, and hands them to its worker. */
final class PanelOutput {
    private static final int DIM_DIVISOR = 4;

    private @Nullable DisplayWorker worker;
    private @Nullable Frame picture;
    private @Nullable Frame turned;
    private @Nullable Look look;
    private int rotation;
    private long number;

    /**
     * Returns the frame's number, which stays the same while nothing has changed.
     *
     * @param next null to keep the last picture, as a panel that is switched off does
     * @param brightness the share of its contrast that the panel has before any dimming
     */
    synchronized long show(
            DisplayWorker target, DisplaySettings settings, @Nullable Frame next, Power power, double brightness) {
        if (target != worker) {
            worker = target;
            picture = null;
            turned = null;
            look = null;
        }
        boolean changed =
                next != null && (rotation != settings.rotation() || (next != picture && !next.equals(picture)));
        if (changed && next != null) {
            picture = next;
            rotation = settings.rotation();
            turned = rotation == 0 ? next : turn(next.pixels(), settings.panel().format(), rotation);
        }
        boolean on = power == Power.ON || power == Power.DIMMED;
        int contrast = (int) Math.ceil(target.contrast() * brightness / (power == Power.DIMMED ? DIM_DIVISOR : 1));
        var nextLook = new Look(on, contrast, settings.inverted());
        if (changed || !nextLook.equals(look)) {
            look = nextLook;
            target.show(++number, turned == null ? Frame.blank(settings.panel().format()) : turned, nextLook);
        }
        return number;
    }

    synchronized long latestNumber() {
        return number;
    }

    private static Pixels turn(Pixels picture, Format glass, int degrees) {
        var rotation = new Rotation(degrees, glass.width(), glass.height());
        return Pixels.of(glass.width(), glass.height(), glass.white(), rotation.turn(picture::level));
    }
}
