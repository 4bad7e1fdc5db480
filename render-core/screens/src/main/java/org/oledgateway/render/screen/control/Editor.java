package org.oledgateway.render.screen.control;

import org.jspecify.annotations.Nullable;

/** An open edit or question. It is immutable, and nothing follows from it until it is confirmed. */
public interface Editor {
    Editor after(Step step);

    /** What the select key does. */
    void confirm(Actions actions);

    /** What a finger on the tick, or on Yes, does. */
    default void accept(Actions actions) {
        confirm(actions);
    }

    /** What a finger on a digit of the keypad does. */
    default void type(int digit, Actions actions) {}

    /** The editor for its control as that is now; null if what it has chosen can no longer be had. */
    default @Nullable Editor refreshed(Control control) {
        return this;
    }

    Dialog dialog(PlacedControl control);
}
