package org.oledgateway.render.screen.control;

import java.util.Objects;
import org.oledgateway.render.screen.Item;

/**
 * An edit before its first step. It shows the value as it is, and confirming it changes nothing, so that looking at a
 * setting cannot change it.
 *
 * @param start what the first step is taken from
 */
record Untouched(Look look, Editor start) implements Editor {
    @Override
    public Editor after(Step step) {
        return start.after(step);
    }

    @Override
    public void confirm(Actions actions) {
        actions.discard();
    }

    @Override
    public Dialog dialog(PlacedControl control) {
        return new Dialog.Edit(control, Objects.requireNonNullElse(look.text(), Item.Words.DASH));
    }

    @Override
    public Editor refreshed(Control control) {
        Editor now = start.refreshed(control);
        return new Untouched(look, now == null ? start : now);
    }
}
