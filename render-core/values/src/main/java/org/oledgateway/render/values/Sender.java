package org.oledgateway.render.values;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Values;

/** A bundle, or a part of the gateway, that gives values. What it has set, watched or claimed ends with it. */
public final class Sender {
    private final String name;
    private final LiveValues live;
    private final Set<Registration> registrations = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    Sender(String name, LiveValues live) {
        this.name = name;
        this.live = live;
    }

    public Values values() {
        return new SenderValues(this, null, live);
    }

    public void close() {
        closed = true;
        registrations.forEach(Registration::close);
        live.store.edit(
                this,
                edit -> edit.removeIf(
                        "", (key, report) -> equals(report.origin().sender())));
    }

    String name() {
        return name;
    }

    boolean isClosed() {
        return closed;
    }

    /** Returns a registration that runs {@code end} once, when it or this sender is closed. */
    Registration register(Runnable end) {
        var registration = new Registration() {
            @Override
            public void close() {
                if (registrations.remove(this)) {
                    end.run();
                }
            }
        };
        registrations.add(registration);
        if (closed) {
            registration.close();
        }
        return registration;
    }
}
