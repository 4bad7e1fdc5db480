package org.oledgateway.render.input;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * What a display's latest frame holds, as far as input needs to know.
 *
 * @param screen null while a command's text or picture is up, or nothing
 * @param controls those of all pages, in order
 * @param pages turns the page forward for 1, and back for -1
 */
public record View(
        @Nullable ScreenSpec screen,
        AvailableScreens screens,
        List<Item.Interactive> controls,
        List<Target> targets,
        AlertQueue.@Nullable Alert alert,
        boolean asleep,
        IntConsumer pages) {
    /** The control at this place, as it is now. */
    Item.@Nullable Interactive control(@Nullable PlacedControl place) {
        for (Item.Interactive control : controls) {
            if (control.place().equals(place)) {
                return control;
            }
        }
        return PlacedControl.BACK.equals(place) ? Item.Interactive.BACK : null;
    }

    List<PlacedControl> places() {
        return controls.stream().map(Item.Interactive::place).toList();
    }

    /** The state of a switch, which decides what pressing it does; null for other controls. */
    @Nullable
    String switchState(@Nullable PlacedControl place) {
        Item.Interactive control = control(place);
        return control != null && control.look().shape().isSwitch() ? control.value() : null;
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
