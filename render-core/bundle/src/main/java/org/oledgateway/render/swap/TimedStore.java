package org.oledgateway.render.swap;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.render.guard.TimedCalls;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/** The configuration store, whichever that is now, with a deadline for each call. */
public final class TimedStore {
    private static final long PATIENCE_MILLIS = 30_000;

    /** The store has not answered, so nobody knows whether it has kept the change. */
    static final class SilentException extends IOException {
        private static final long serialVersionUID = 1L;

        SilentException(TimedCalls.FailedException failure) {
            super("the configuration store failed: " + failure.getMessage(), failure);
        }
    }

    private final Supplier<ConfigurationStore> store;
    private final TimedCalls caller;

    public TimedStore(Scheduler scheduler, Supplier<ConfigurationStore> store) {
        this.store = store;
        caller = new TimedCalls(scheduler, "configuration store", PATIENCE_MILLIS);
    }

    /** A configuration's own keys, with any edit that the store has not yet passed on, which a save would overwrite. */
    public Map<String, String> latestKeys(Settings properties) throws IOException {
        String pid = pid(properties);
        Optional<Map<String, String>> edited =
                pid == null ? Optional.empty() : call(() -> store.get().catchUp(pid));
        return edited.map(Settings::new).orElse(properties).own();
    }

    /** Stores {@code keys} in the place of the configuration that has the properties {@code old}. */
    public void replace(Settings old, String factoryPid, String name, Map<String, String> keys) throws IOException {
        call(() -> {
            store.get().save(factoryPid, name, keys, pid(old));
            return true;
        });
    }

    public void close() {
        caller.close();
    }

    private static @Nullable String pid(Settings properties) {
        return properties.text("service.pid").orElse(null);
    }

    private <T> T call(Callable<T> call) throws IOException {
        try {
            return caller.call(call);
        } catch (TimedCalls.FailedException e) {
            Throwable cause = e.getCause();
            throw cause == null ? new SilentException(e) : new IOException(Texts.reason(cause), cause);
        }
    }
}
