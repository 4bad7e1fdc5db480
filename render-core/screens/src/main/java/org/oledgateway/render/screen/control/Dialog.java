package org.oledgateway.render.screen.control;

import java.util.List;

/** What an open editor shows. While there is one, only its own keys can be pressed. */
public sealed interface Dialog {
    PlacedControl control();

    /**
     * A value or one part of it, with keys to step it.
     *
     * @param whole for a part, ways to say where in the value it stands, the fullest first
     * @param isCode whether it is a secret row of digits, for which touch gets a keypad
     */
    record Edit(PlacedControl control, String text, List<String> whole, boolean isCode) implements Dialog {
        public Edit(PlacedControl control, String text) {
            this(control, text, List.of(), false);
        }
    }

    /** A question, and the answer in focus. */
    record Question(PlacedControl control, boolean yes) implements Dialog {}
}
