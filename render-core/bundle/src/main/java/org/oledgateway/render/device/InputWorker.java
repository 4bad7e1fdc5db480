package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a touch device or a keypad connected, and passes on what it reads.
 *
 * @param <S> the driver's settings
 * @param <C> the driver's connection
 * @param <E> what the device reports
 */
public abstract sealed class InputWorker<S, C, E> extends DeviceWorker<WiredConfig<S>>
        permits TouchWorker, KeypadWorker {
    /** Takes what a device reports. Its methods must not wait. */
    public interface Sink<S, E> {
        void report(S settings, E event);

        /** The device has failed or gone, so what became of the fingers or keys that were down is unknown. */
        void cancel();
    }

    volatile @Nullable C connection;

    private final Duration longestWait;
    private final Sink<S, E> sink;

    InputWorker(
            String kind, String name, WiredConfig<S> config, Workers workers, Duration longestWait, Sink<S, E> sink) {
        super(kind, name, config, workers);
        this.longestWait = longestWait;
        this.sink = sink;
    }

    /** Sets {@link #connection} before it calls the driver again, so that a failure closes it. */
    abstract void connect() throws IOException;

    /** Reads the device once, and returns when to read it next. */
    abstract long read(C open, Duration wait) throws IOException;

    abstract void close(C open);

    @Override
    public final String wiring() {
        return config().wiring();
    }

    @Override
    public final List<String> notes() {
        return config().notes();
    }

    @Override
    final boolean suits(WiredConfig<S> other) {
        return Setups.same(config().hardware(), other.hardware());
    }

    @Override
    final long serve() throws IOException {
        // The device is online only once it has been read, so the first read does not wait.
        Duration wait = connection == null ? Duration.ofMillis(1) : longestWait;
        if (connection == null) {
            timed(CONNECT_MILLIS, this::connect);
        }
        return read(Objects.requireNonNull(connection), wait);
    }

    final void report(E event) {
        health.countFrame();
        sink.report(config().settings(), event);
    }

    @Override
    final void onOutage() {
        sink.cancel();
    }

    @Override
    final void disconnect() throws IOException {
        C open = connection;
        connection = null;
        if (open != null) {
            timed(CALL_MILLIS, () -> close(open));
        }
    }
}
