package org.oledgateway.render.screen.control;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a locked screen's code. Each digit starts at 0, and is hidden once it has been entered. */
record PinControl(int length) implements Control {
    record Entry(int length, String entered, int digit) implements Editor {
        @Override
        public Editor after(Step step) {
            return new Entry(length, entered, Math.floorMod(digit + step.direction(), 10));
        }

        @Override
        public void confirm(Actions actions) {
            type(digit, actions);
        }

        @Override
        public void type(int typed, Actions actions) {
            if (entered.length() + 1 < length) {
                actions.edit(new Entry(length, entered + typed, 0));
            } else {
                actions.unlock(entered + typed);
            }
        }

        /** A keypad has no place for the digit that keys have turned to, so the row of places shows it too. */
        @Override
        public Dialog dialog(PlacedControl control) {
            String places = "*".repeat(entered.length())
                    + (digit == 0 ? "_" : digit)
                    + "-".repeat(length - entered.length() - 1);
            return new Dialog.Edit(control, Integer.toString(digit), List.of(places), true);
        }
    }

    @Override
    public String target() {
        return "";
    }

    @Override
    public Look look(@Nullable String value) {
        return Look.ofValue(Look.Shape.VALUE, null, List.of());
    }

    @Override
    public void press(@Nullable String value, Actions actions) {
        actions.edit(new Entry(length, "", 0));
    }
}
