package org.oledgateway.render.values;

/** Whoever is asked for a change, which is then pending. */
interface Recipient {
    long WAIT_MILLIS = 5_000;

    /** Passes a request on, without waiting. */
    void ask(PendingChange change);

    /** How long its answer is waited for. */
    default long waitMillis() {
        return WAIT_MILLIS;
    }
}
