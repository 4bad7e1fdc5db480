package org.oledgateway.render.values;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.history.Given;

/**
 * A value as its sender gave it.
 *
 * @param text empty if it only says that the key is a list with no items
 * @param expiresAt when it stops being current
 * @param serial higher than that of any report in an earlier message
 */
record Report(String text, long givenAt, long expiresAt, Nesting nesting, Origin origin, long serial) {
    /** The text of a value that is current then. */
    @Nullable
    String textAt(long time) {
        return time < expiresAt && !text.isEmpty() ? text : null;
    }

    /** As stale, by a message that has this serial. */
    Report expired(long newSerial) {
        return new Report(text, givenAt, givenAt, nesting, origin, newSerial);
    }

    Given given() {
        return new Given(this, text, givenAt, expiresAt, origin.ages(), origin.kind() != Origin.Kind.RETAINED);
    }
}
