package org.oledgateway.render.screen.control;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.syntax.IconText;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.expression.Cursor;

/** {@code {button NAME [LABEL]}} sends a tap that carries its name. */
record ButtonControl(String target, String label) implements Control {
    static Control parse(Cursor in) {
        String name =
                Controls.buttonName(in, "a button needs a name and may have a label, as in {button boost Heat now}");
        return new ButtonControl(name, in.isDone() ? Printable.of(name) : IconText.label(in));
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.labelled(Look.Shape.BUTTON, label);
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        actions.tap();
    }
}
