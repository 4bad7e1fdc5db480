package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.oledgateway.input.InputSettings;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.guard.Failures;
import org.oledgateway.render.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads one input's keys. */
public final class KeypadWorker extends InputWorker<InputSettings, Keypad.Connection, Keypad.Stroke> {
    private static final Logger LOG = LoggerFactory.getLogger(KeypadWorker.class);
    /** Reading blocks until a key moves; it returns this often only to show that the driver still answers. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private volatile Set<Key> keys = Set.of();
    private List<Keypad.Stroke> strokes = List.of();

    public KeypadWorker(
            String name, WiredConfig<InputSettings> config, Workers workers, Sink<InputSettings, Keypad.Stroke> sink) {
        super("keys", name, config, workers, LONGEST_WAIT, sink);
    }

    /** The keys that it can send now. */
    public Set<Key> keys() {
        return online() ? keys : Set.of();
    }

    /** The read is ended from a thread of its own, since the caller holds the registry's lock. */
    @Override
    void retire() {
        super.retire();
        scheduler.task("keys " + name() + " leaving", this::endRead).wake();
    }

    @Override
    void connect() throws IOException {
        Keypad.Connection keypad = config().settings().keypad().connect();
        connection = keypad;
        keys = Set.copyOf(keypad.keys());
    }

    @Override
    long read(Keypad.Connection keypad, Duration wait) throws IOException {
        long now = scheduler.now();
        transfer(wait.toMillis() + CALL_MILLIS, () -> strokes = List.copyOf(keypad.read(wait)));
        strokes.forEach(this::report);
        // A driver that does not wait must not make this spin.
        return strokes.isEmpty() ? now + 1 : now;
    }

    @Override
    void close(Keypad.Connection keypad) {
        keypad.close();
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
