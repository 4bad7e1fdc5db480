package org.oledgateway.render.values;

/**
 * Who gave a report, and by which way.
 *
 * @param way the hash of the message's topic, or else of its key. A topic can be far longer than the value that it gave
 */
record Origin(Sender sender, int way, Kind kind) {
    /** What the report is. */
    enum Kind {
        READING,

        /** A reading that was stored for an unknown time before it came. */
        RETAINED,
        /** A state that is sent only when it changes, and so does not age. */
        STANDING,
        /** A setting of the gateway's own. It does not age either, and no flood of readings takes its room. */
        SETTING
    }

    Origin as(Kind other) {
        return new Origin(sender, way, other);
    }

    /** Whether a screen's lifetime applies. */
    boolean ages() {
        return kind == Kind.READING || kind == Kind.RETAINED;
    }
}
