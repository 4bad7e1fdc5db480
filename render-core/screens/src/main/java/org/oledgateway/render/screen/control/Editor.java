package org.oledgateway.render.screen.control;

/** An open edit or question. It is immutable, and nothing follows from it until it is confirmed. */
public interface Editor {
    Editor after(Step step);

    /** What the select key does. */
    void confirm(Actions actions);

    /** What a finger on the tick, or on Yes, does. */
    default void accept(Actions actions) {
        confirm(actions);
    }

    Dialog dialog(PlacedControl control);
}
