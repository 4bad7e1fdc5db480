package org.oledgateway.render.input;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Composed;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.Alert;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.Look;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * What a display's latest frame holds, as far as input needs to know.
 *
 * @param screen null while a command's text or picture is up, or nothing
 * @param controls those of all pages, in order
 * @param composed null while nothing is drawn
 * @param pages turns the page forward for 1, and back for -1
 */
public record View(
        @Nullable ScreenSpec screen,
        AvailableScreens screens,
        List<Item.Interactive> controls,
        Interaction interaction,
        @Nullable Composed composed,
        @Nullable Alert alert,
        boolean asleep,
        IntConsumer pages) {
    /** The control at this place, with the key that its item has now. */
    Item.@Nullable Interactive control(@Nullable PlacedControl place) {
        for (Item.Interactive control : controls) {
            if (control.place().equals(place)) {
                return control;
            }
        }
        return PlacedControl.BACK.equals(place) ? Item.Interactive.back(interaction.words()) : null;
    }

    List<PlacedControl> places() {
        return controls.stream().map(Item.Interactive::place).toList();
    }

    /** Those of {@code ring} that stand on the page so many after this one. */
    List<PlacedControl> onPage(int offset, List<PlacedControl> ring) {
        if (composed == null || composed.controls().isEmpty()) {
            return List.of();
        }
        List<PlacedControl> page = composed.controls().get(Math.floorMod(composed.page() + offset, composed.pages()));
        return ring.stream().filter(page::contains).toList();
    }

    /** What decides the result of pressing a target, besides the target itself: a switch's state, a button's label, or an edit's value. */
    @Nullable
    Object state(@Nullable Target target) {
        if (target == null || target.part() != Target.Part.CONTROL) {
            boolean accepts = target != null && target.part() == Target.Part.ACCEPT;
            return accepts && interaction.dialog() instanceof Dialog.Edit edit ? edit : null;
        }
        Item.Interactive control = control(target.control());
        return control != null && control.look().shape() != Look.Shape.VALUE ? control.look() : null;
    }

    /** Whether a PIN is being entered. */
    boolean isSecret() {
        return interaction.dialog() instanceof Dialog.Edit edit && edit.isCode();
    }

    /** What the select key would press. */
    @Nullable
    Target selected() {
        Dialog dialog = interaction.dialog();
        PlacedControl control = dialog == null ? interaction.focus() : dialog.control();
        for (Target target : targets()) {
            if (target.part() == (dialog == null ? Target.Part.CONTROL : Target.Part.ACCEPT)
                    && target.control().equals(control)) {
                return target;
            }
        }
        return null;
    }

    @Nullable
    Target targetAt(Point point) {
        for (Target target : targets()) {
            if (target.contains(point.x(), point.y())) {
                return target;
            }
        }
        return null;
    }

    List<Target> targets() {
        return composed == null ? List.of() : composed.targets();
    }
}
