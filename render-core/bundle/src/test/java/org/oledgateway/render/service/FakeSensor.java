package org.oledgateway.render.service;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.oledgateway.display.Setup;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.Touch;
import org.oledgateway.touch.TouchSettings;

/** A touch controller whose reports the test queues. */
final class FakeSensor implements Touch, Sensor, Sensor.Connection {
    final Queue<List<Contact>> reports = new ArrayDeque<>();
    boolean plugged = true;
    boolean garbled;
    String problem;
    TouchSettings settings = new TouchSettings("front", this, false, false, false);

    @Override
    public Setup<TouchSettings> setup() {
        return new Setup<>("pad", "FAKE", settings, problem);
    }

    @Override
    public String wiring() {
        return "fake";
    }

    @Override
    public Connection connect() throws IOException {
        probe();
        return this;
    }

    @Override
    public Optional<List<Contact>> read(Duration timeout) throws IOException {
        probe();
        if (garbled) {
            throw new IOException("nonsense");
        }
        return Optional.ofNullable(reports.poll());
    }

    @Override
    public void probe() throws IOException {
        if (!plugged) {
            throw new IOException("no answer");
        }
    }

    @Override
    public Duration busTime() {
        return Duration.ZERO;
    }

    @Override
    public void close() {}
}
