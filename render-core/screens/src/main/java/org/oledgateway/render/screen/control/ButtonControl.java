package org.oledgateway.render.screen.control;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;

/** {@code {button NAME [LABEL]}} sends a tap that carries its name. */
record ButtonControl(String target, Label label) implements Control {
    static Control parse(Cursor in, @Nullable Locale language) {
        String name =
                Controls.buttonName(in, "a button needs a name and may have a label, as in {button boost Heat now}");
        return new ButtonControl(name, in.isDone() ? Label.of(Printable.of(name)) : Label.parse(in, "", language));
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.labelled(Look.Shape.BUTTON, label.text());
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        actions.tap();
    }

    @Override
    public Control bind(Readings readings) {
        return new ButtonControl(target, label.bind(readings));
    }

    @Override
    public List<Part> labelParts() {
        return label.parts();
    }
}
