package org.oledgateway.render.values;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oledgateway.content.Registration;

/** What one bundle has opened. All of it ends with the bundle. */
public final class Registrations {
    private final Set<Registration> open = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** Returns a registration that runs {@code end} once, when it or all are closed. */
    public Registration add(Runnable end) {
        var registration = new Registration() {
            @Override
            public void close() {
                if (open.remove(this)) {
                    end.run();
                }
            }
        };
        open.add(registration);
        if (closed) {
            registration.close();
        }
        return registration;
    }

    public void close() {
        closed = true;
        open.forEach(Registration::close);
    }

    boolean isClosed() {
        return closed;
    }
}
