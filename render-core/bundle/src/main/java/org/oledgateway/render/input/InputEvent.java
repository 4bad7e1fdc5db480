package org.oledgateway.render.input;

import java.util.Map;
import java.util.Set;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;

/** What a device or a command hands to a display's input. */
public sealed interface InputEvent {
    /** All the fingers that are down now, by id. */
    record Fingers(Map<Integer, Point> down) implements InputEvent {}

    /**
     * A key's movement.
     *
     * @param fitted all the keys that the display has
     */
    record Stroke(Keypad.Stroke stroke, Set<Key> fitted) implements InputEvent {}

    /** A device has failed or gone, so what became of the fingers or keys that were down is unknown. */
    enum Loss implements InputEvent {
        TOUCH,
        KEYS
    }
}
