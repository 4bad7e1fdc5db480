package org.oledgateway.render.screen.control;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Cursor;

/** {@code {menu SCREEN LABEL}} goes into another screen. */
record MenuControl(String screen, String label) implements Control {
    static Control parse(Cursor in) {
        String usage = "menu needs a screen's name and a label, as in {menu network Network}";
        String quoted = in.quoted();
        return new MenuControl(quoted == null ? in.word() : quoted, Controls.label(in, usage));
    }

    @Override
    public String target() {
        return screen;
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.labelled(Look.Shape.FORWARD, label);
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        actions.open(screen);
    }
}
