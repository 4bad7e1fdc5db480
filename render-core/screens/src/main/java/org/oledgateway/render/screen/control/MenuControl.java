package org.oledgateway.render.screen.control;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;

/** {@code {menu SCREEN LABEL}} goes into another screen. */
record MenuControl(String screen, Label label) implements Control {
    static Control parse(Cursor in, @Nullable Locale language) {
        String usage = "menu needs a screen's name and a label, as in {menu network Network}";
        String quoted = in.quoted();
        return new MenuControl(quoted == null ? in.word() : quoted, Label.parse(in, usage, language));
    }

    @Override
    public String target() {
        return screen;
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.labelled(Look.Shape.FORWARD, label.text());
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        actions.open(screen);
    }

    @Override
    public Control bind(Readings readings) {
        return new MenuControl(screen, label.bind(readings));
    }

    @Override
    public List<Part> labelParts() {
        return label.parts();
    }
}
