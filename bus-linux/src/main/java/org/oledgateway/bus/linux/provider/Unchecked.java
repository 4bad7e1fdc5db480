package org.oledgateway.bus.linux.provider;

import java.util.function.Supplier;
import org.oledgateway.bus.BusException;

/** Carries a bus failure through Pi4J, whose methods declare none. */
final class Unchecked extends com.pi4j.io.exception.IOException {
    private static final long serialVersionUID = 1L;

    private final BusException failure;

    interface Call<T> {
        T call() throws BusException;
    }

    interface Action {
        void run() throws BusException;
    }

    private Unchecked(BusException failure) {
        super(failure);
        this.failure = failure;
    }

    static <T> T call(Call<T> call) {
        try {
            return call.call();
        } catch (BusException e) {
            throw new Unchecked(e);
        }
    }

    static void run(Action action) {
        try {
            action.run();
        } catch (BusException e) {
            throw new Unchecked(e);
        }
    }

    /** Brings the failure out again on our side of Pi4J. */
    static <T> T unwrap(Supplier<T> call) throws BusException {
        try {
            return call.get();
        } catch (Unchecked e) {
            throw e.failure;
        }
    }
}
