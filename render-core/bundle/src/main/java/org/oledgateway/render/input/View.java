package org.oledgateway.render.input;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Control;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * What a display's latest frame holds, as far as input needs to know.
 *
 * @param screen null while a command's text or picture is up, or nothing
 * @param pages turns the page forward for 1, and back for -1
 */
public record View(
        @Nullable ScreenSpec screen,
        AvailableScreens screens,
        List<Target> targets,
        AlertQueue.@Nullable Alert alert,
        boolean asleep,
        IntConsumer pages) {
    /** Of all pages, in order. */
    List<PlacedControl> controls() {
        return screen == null ? List.of() : screen.controls(screens.readings(screen));
    }

    @Nullable
    String value(String key) {
        return screen == null ? null : screens.readings(screen).value(key);
    }

    /** The state of a switch, which decides what pressing it does; null for other controls. */
    @Nullable
    String switchState(@Nullable PlacedControl control) {
        return control != null && control.control() instanceof Control.Switch toggle ? value(toggle.key()) : null;
    }

    @Nullable
    Target target(@Nullable PlacedControl control, Target.Part part) {
        for (Target target : targets) {
            if (target.part() == part && target.control().equals(control)) {
                return target;
            }
        }
        return null;
    }

    @Nullable
    Target targetAt(Point point) {
        for (Target target : targets) {
            if (target.contains(point.x(), point.y())) {
                return target;
            }
        }
        return null;
    }
}
