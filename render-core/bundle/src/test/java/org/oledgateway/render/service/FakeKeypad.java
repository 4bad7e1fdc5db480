package org.oledgateway.render.service;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.oledgateway.display.Setup;
import org.oledgateway.input.Input;
import org.oledgateway.input.InputSettings;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;

/** An input whose strokes the test queues. */
final class FakeKeypad implements Input, Keypad, Keypad.Connection {
    final Queue<Stroke> strokes = new ArrayDeque<>();
    boolean plugged = true;
    private final Set<Key> keys;

    FakeKeypad(Key... keys) {
        this.keys = Set.of(keys);
    }

    @Override
    public Setup<InputSettings> setup() {
        return new Setup<>("keys", "FAKE", new InputSettings(null, this), null);
    }

    @Override
    public String wiring() {
        return "fake keys";
    }

    @Override
    public Connection connect() throws IOException {
        read(Duration.ZERO);
        return this;
    }

    @Override
    public Set<Key> keys() {
        return keys;
    }

    @Override
    public List<Stroke> read(Duration timeout) throws IOException {
        List<Stroke> read = List.copyOf(strokes);
        strokes.clear();
        if (!plugged) {
            throw new IOException("the keys are unplugged");
        }
        return read;
    }

    @Override
    public void wakeUp() {}

    @Override
    public void close() {}
}
