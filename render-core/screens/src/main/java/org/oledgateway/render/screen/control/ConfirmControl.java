package org.oledgateway.render.screen.control;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;

/** {@code {confirm NAME LABEL}} is a button that asks first. The question opens on No. */
record ConfirmControl(String target, Label label) implements Control {
    private record Answer(boolean yes) implements Editor {
        @Override
        public Editor after(Step step) {
            return new Answer(!yes);
        }

        @Override
        public void confirm(Actions actions) {
            if (yes) {
                actions.tap();
            } else {
                actions.discard();
            }
        }

        @Override
        public void accept(Actions actions) {
            actions.tap();
        }

        @Override
        public Dialog dialog(PlacedControl control) {
            return new Dialog.Question(control, yes);
        }
    }

    static Control parse(Cursor in, @Nullable Locale language) {
        String usage = "confirm needs a name and a label, as in {confirm reboot Restart}";
        return new ConfirmControl(Controls.buttonName(in, usage), Label.parse(in, usage, language));
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.labelled(Look.Shape.BUTTON, label.text());
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        actions.edit(new Answer(false));
    }

    @Override
    public Control bind(Readings readings) {
        return new ConfirmControl(target, label.bind(readings));
    }

    @Override
    public List<Part> labelParts() {
        return label.parts();
    }
}
