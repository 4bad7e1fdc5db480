package org.oledgateway.render.screen.control;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** What a person can work in a row. */
public sealed interface Control {
    /** Sends a tap that carries {@code name}. */
    record Button(String name, String label) implements Control {}

    /** A button that asks first. */
    record Confirm(String name, String label) implements Control {}

    /** Goes into another screen. */
    record Menu(String screen, String label) implements Control {}

    /** Leaves the screen. No row has it: it is offered where the input has no other way back. */
    record Back() implements Control {}

    /** A control that sets a value. */
    sealed interface Setting extends Control {
        String key();
    }

    /** Turns a value over. */
    record Switch(String key) implements Setting {}

    /** Picks one of these words. */
    record Choice(String key, List<String> words) implements Setting {}

    /** Steps a number from {@code lowest} up to {@code highest}. */
    record Stepper(String key, BigDecimal lowest, BigDecimal highest, BigDecimal step) implements Setting {
        /** With the decimals that the steps need. */
        public String format(BigDecimal number) {
            int decimals = Math.max(step.scale(), lowest.stripTrailingZeros().scale());
            return number.setScale(Math.max(0, decimals), RoundingMode.HALF_UP).toPlainString();
        }
    }
}
