package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.input.InputSettings;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.guard.Failures;
import org.oledgateway.render.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads one input's keys. */
public final class KeypadWorker extends DeviceWorker<KeypadConfig> {
    private static final Logger LOG = LoggerFactory.getLogger(KeypadWorker.class);
    /** Reading blocks until a key moves; it returns this often only to show that the driver still answers. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** Takes what the keys do. Its methods must not wait. */
    public interface Sink {
        void stroke(InputSettings settings, Keypad.Stroke stroke);

        /** The device has failed or gone, so what became of the keys that were down is unknown. */
        void cancel();
    }

    private final Sink sink;
    private volatile Keypad.@Nullable Connection connection;
    private volatile Set<Key> keys = Set.of();
    private List<Keypad.Stroke> strokes = List.of();

    public KeypadWorker(String name, KeypadConfig config, Workers workers, Sink sink) {
        super("keys", name, config, workers);
        this.sink = sink;
    }

    /** The keys that it can send now. */
    public Set<Key> keys() {
        return online() ? keys : Set.of();
    }

    @Override
    public String wiring() {
        return settings().wiring();
    }

    @Override
    public List<String> notes() {
        return settings().notes();
    }

    @Override
    boolean suits(KeypadConfig other) {
        return Setups.same(settings().settings().keypad(), other.settings().keypad());
    }

    /** The read is ended from a thread of its own, since the caller holds the registry's lock. */
    @Override
    void retire() {
        super.retire();
        scheduler.task("keys " + name() + " leaving", this::endRead).wake();
    }

    @Override
    long serve() throws IOException {
        long now = scheduler.now();
        // It is online only once it has been read, so the first read does not wait.
        Duration wait = connection == null ? Duration.ofMillis(1) : LONGEST_WAIT;
        if (connection == null) {
            timed(CONNECT_MILLIS, this::connect);
        }
        Keypad.Connection keypad = Objects.requireNonNull(connection);
        transfer(wait.toMillis() + CALL_MILLIS, () -> strokes = List.copyOf(keypad.read(wait)));
        for (Keypad.Stroke stroke : strokes) {
            health.countFrame();
            sink.stroke(settings().settings(), stroke);
        }
        // A driver that does not wait must not make this spin.
        return strokes.isEmpty() ? now + 1 : now;
    }

    @Override
    void onOutage() {
        sink.cancel();
    }

    @Override
    void disconnect() throws IOException {
        Keypad.Connection keypad = connection;
        connection = null;
        if (keypad != null) {
            timed(CALL_MILLIS, keypad::close);
        }
    }

    private void connect() throws IOException {
        Keypad.Connection keypad = settings().settings().keypad().connect();
        connection = keypad;
        keys = Set.copyOf(keypad.keys());
    }

    private long endRead() {
        Keypad.Connection keypad = connection;
        try {
            if (keypad != null) {
                keypad.wakeUp();
            }
        } catch (RuntimeException e) {
            LOG.warn("keys {} will be released late: {}", name(), Failures.absorb(e));
        }
        return Scheduler.DONE;
    }
}
