package org.oledgateway.render.values;

import org.oledgateway.content.Registration;
import org.oledgateway.content.Values;

/** A bundle, or a part of the gateway, that gives values. What it has set, watched or claimed ends with it. */
public final class Sender {
    private final String name;
    private final LiveValues live;
    private final Registrations registrations = new Registrations();

    Sender(String name, LiveValues live) {
        this.name = name;
        this.live = live;
    }

    public Values values() {
        return new SenderValues(this, null, live);
    }

    public void close() {
        registrations.close();
        live.store.edit(
                this,
                edit -> edit.removeIf(
                        "", (key, report) -> equals(report.origin().sender())));
    }

    String name() {
        return name;
    }

    boolean isClosed() {
        return registrations.isClosed();
    }

    /** Returns a registration that runs {@code end} once, when it or this sender is closed. */
    Registration register(Runnable end) {
        return registrations.add(end);
    }
}
