package org.oledgateway.render.screen.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.text.Printable;

/**
 * What a control shows, on any panel.
 *
 * @param text printable; null for a value that is missing
 * @param samples the other texts that it can show, for which room is kept
 */
public record Look(Shape shape, @Nullable String text, List<String> samples) {
    private static final String PENDING = "?";

    /** How it is drawn. */
    public enum Shape {
        BUTTON,
        /** A button that leads into a screen. */
        FORWARD,
        /** A button that leads out of a screen. */
        BACK,
        VALUE,
        SWITCH_OFF,
        SWITCH_ON,
        /** A switch whose change is pending. */
        SWITCH_BETWEEN;

        public boolean isButton() {
            return compareTo(VALUE) < 0;
        }

        public boolean isSwitch() {
            return compareTo(VALUE) > 0;
        }
    }

    /** As the value that has been asked for, and that its owner has yet to report. */
    public Look pending() {
        return new Look(shape.isSwitch() ? Shape.SWITCH_BETWEEN : shape, text + PENDING, samples);
    }

    /** With room for the mark of a pending change, so that nothing moves when it comes. */
    public Look withRoomForPending() {
        List<String> all = new ArrayList<>(samples);
        samples.forEach(sample -> all.add(sample + PENDING));
        return new Look(shape, text, all);
    }

    static Look labelled(Shape shape, String label) {
        return new Look(shape, label, List.of());
    }

    static Look ofValue(Shape shape, @Nullable String value, List<String> samples) {
        return new Look(shape, value == null ? null : Printable.of(value).strip(), samples);
    }
}
