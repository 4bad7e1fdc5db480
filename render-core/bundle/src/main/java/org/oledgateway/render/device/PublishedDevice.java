package org.oledgateway.render.device;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Setup;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.guard.TimedCalls;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Settings;

/** A driver's service for one configuration. It is asked for its setup with a deadline, and under no lock. */
final class PublishedDevice<S> {
    /** Takes a setup, which for a driver that threw or hangs holds only that problem. */
    interface Receiver<S> {
        void accept(PublishedDevice<S> device, Setup<S> setup, Settings properties);
    }

    private record Request<S>(Supplier<Setup<S>> reader, Settings properties) {}

    private final TimedCalls caller;
    private final Receiver<S> receiver;
    private final AtomicReference<@Nullable Request<S>> unread = new AtomicReference<>();
    private @Nullable Request<S> answered;

    PublishedDevice(Scheduler scheduler, String kind, Receiver<S> receiver) {
        this.receiver = receiver;
        caller = new TimedCalls(scheduler, kind + " setup", Guard.LIMIT_MILLIS);
    }

    /** An answer that comes after the deadline still counts. */
    @SuppressWarnings("ReferenceEquality") // two requests with equal settings are still two
    void read(Supplier<Setup<S>> reader, Settings properties) {
        var request = new Request<>(reader, properties);
        unread.set(request);
        try {
            caller.call(this::readLatest);
        } catch (TimedCalls.FailedException e) {
            synchronized (this) {
                if (answered != request) {
                    receiver.accept(this, Setups.failed(properties, e), properties);
                }
            }
        }
    }

    void close() {
        caller.close();
    }

    private boolean readLatest() {
        for (Request<S> request = unread.getAndSet(null); request != null; request = unread.getAndSet(null)) {
            Setup<S> setup = request.reader().get();
            Objects.requireNonNull(setup.name(), "name");
            synchronized (this) {
                answered = request;
                receiver.accept(this, setup, request.properties());
            }
        }
        return true;
    }
}
