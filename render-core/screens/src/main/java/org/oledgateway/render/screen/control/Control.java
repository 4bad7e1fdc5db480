package org.oledgateway.render.screen.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.values.Readings;

/** What a person can work in a row. It knows its look and what a press does, but not the panel or the input. */
public interface Control {
    /** The key that it sets, or the name of its button or screen. In a list it may begin with a dot. */
    String target();

    /** Whether its {@link #target} is a value's key. */
    default boolean setsValue() {
        return false;
    }

    /** How it shows this value, which is null if it is missing or the control sets none. */
    Look look(@Nullable String value);

    /** Does what a press asks for, starting from this value. */
    void press(@Nullable String value, Actions actions);

    /** The same control, with what it takes from the values or the language filled in. */
    default Control bind(Readings readings) {
        return this;
    }

    /** The words and values of a label that holds values. */
    default List<Part> labelParts() {
        return List.of();
    }

    /** The screen that it leads to. */
    default @Nullable String screen() {
        return null;
    }
}
