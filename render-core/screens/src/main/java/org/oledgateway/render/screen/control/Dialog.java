package org.oledgateway.render.screen.control;

/** What an open editor shows. While there is one, only its own keys can be pressed. */
public sealed interface Dialog {
    PlacedControl control();

    /** A value, with keys to step it. */
    record Edit(PlacedControl control, String text) implements Dialog {}

    /** A question, and the answer in focus. */
    record Question(PlacedControl control, boolean yes) implements Dialog {}
}
