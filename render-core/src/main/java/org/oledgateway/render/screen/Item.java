package org.oledgateway.render.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.image.Picture;

/** A piece of a line, with its value filled in. */
public sealed interface Item {
    /** How words came to be, which decides how they are set. */
    enum Kind {
        FIXED,
        VALUE,

        BIG
    }

    /**
     * Printable text.
     *
     * @param number for a reading, a number as wide as most: planning with it keeps a layout still while values change
     */
    record Words(String text, @Nullable String number, Kind kind) implements Item {
        public Words(String text, Kind kind) {
            this(text, null, kind);
        }

        public boolean reading() {
            return number != null;
        }

        /** The text to plan with. */
        public String typical() {
            return number == null ? text : number;
        }
    }

    /** An item that takes the width that words leave. */
    sealed interface Widget extends Item {}

    /** A bar that is filled to {@code share}, from 0 to 1; NaN if the value is missing. */
    record Bar(double share) implements Widget {}

    /** A curve through {@code shares}, each from 0 to 1 or NaN, oldest first. */
    record Trend(List<Double> shares) implements Widget {}

    /** What to tap for an event that carries {@code name}. */
    record Button(String name, String label) implements Widget {}

    /** An item that has a line to itself. */
    sealed interface Figure extends Item {}

    /** A QR code. */
    record Code(String text) implements Figure {}

    /** A picture from a file. */
    record Image(Picture picture) implements Figure {}
}
