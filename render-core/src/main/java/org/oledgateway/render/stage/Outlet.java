package org.oledgateway.render.stage;

import org.oledgateway.control.DeviceStatus.Power;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.device.DisplayKeeper;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.geometry.Rotation;

/** Hands a stage's picture to its panel: turned, and lit, dimmed or asleep as the care settings say. */
final class Outlet {
    /** How long a picture waits for a source's first answer, so that no dash flashes up before the value. */
    private static final long HOLD_MILLIS = 150;

    private static final int DIM_DIVISOR = 4;

    final DisplayKeeper keeper;
    final Stage stage;

    private Power power = Power.OFF;
    private long heldUntil = Scheduler.NEVER;
    private boolean holding;
    private Frame picture;
    private Frame turned;
    private int rotation;

    Outlet(DisplayKeeper keeper, Stage stage) {
        this.keeper = keeper;
        this.stage = stage;
        picture = Frame.blank(keeper.settings().panel().format());
        turned = picture;
    }

    Power power() {
        return power;
    }

    /** Whether a picture is ready but for a value that is being read. */
    boolean holding() {
        return holding;
    }

    void sleep(DisplaySettings settings) {
        holding = false;
        power = Power.ASLEEP;
        keeper.show(turned, new Look(false, keeper.contrast(), settings.inverted()));
    }

    /** Returns when it must be called again at the latest. */
    long show(DisplaySettings settings, boolean idle, boolean incomplete, long now) {
        heldUntil = incomplete ? Math.min(heldUntil, now + HOLD_MILLIS) : Scheduler.NEVER;
        holding = incomplete && now < heldUntil;
        if (holding) {
            return heldUntil;
        }
        if (!stage.picture().equals(picture) || rotation != settings.rotation()) {
            picture = stage.picture();
            rotation = settings.rotation();
            turned = rotation == 0
                    ? picture
                    : turn(picture.pixels(), settings.panel().format(), rotation);
        }
        boolean dim = idle && settings.module().contrast() != null;
        int contrast = keeper.contrast();
        power = stage.empty() ? Power.OFF : dim ? Power.DIMMED : Power.ON;
        keeper.show(
                turned,
                new Look(
                        !stage.empty(),
                        dim ? (contrast + DIM_DIVISOR - 1) / DIM_DIVISOR : contrast,
                        settings.inverted()));
        return stage.due();
    }

    private static Pixels turn(Pixels picture, Format glass, int degrees) {
        var rotation = new Rotation(degrees, glass.width(), glass.height());
        return Pixels.of(glass.width(), glass.height(), glass.white(), rotation.turn(picture::level));
    }
}
