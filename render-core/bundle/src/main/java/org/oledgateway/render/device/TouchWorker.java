package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** Reads one touch controller. Each report holds all the fingers that are down. */
public final class TouchWorker extends InputWorker<TouchSettings, Sensor.Connection, List<Sensor.Contact>> {
    /** A wait for the interrupt cannot be cut short, so this is also how long stopping may take. */
    private static final Duration LONGEST_WAIT = Duration.ofMillis(250);

    private final Supplier<Care> care;
    private Optional<List<Sensor.Contact>> contacts = Optional.empty();
    private long probedAt;

    public TouchWorker(
            String name,
            WiredConfig<TouchSettings> config,
            Workers workers,
            Supplier<Care> care,
            Sink<TouchSettings, List<Sensor.Contact>> sink) {
        super("touch", name, config, workers, LONGEST_WAIT, sink);
        this.care = care;
    }

    @Override
    void connect() throws IOException {
        connection = config().settings().sensor().connect();
        probedAt = scheduler.now();
    }

    @Override
    long read(Sensor.Connection sensor, Duration wait) throws IOException {
        long now = scheduler.now();
        if (now >= Scheduler.after(probedAt, care.get().probe())) {
            transfer(CALL_MILLIS, sensor::probe);
            probedAt = now;
        }
        transfer(CALL_MILLIS, () -> {
            contacts = sensor.read(wait);
            countBusTime(sensor.busTime());
        });
        contacts.map(List::copyOf).ifPresent(this::report);
        // A driver that does not wait must not make this spin.
        return now + 1;
    }

    @Override
    void close(Sensor.Connection sensor) {
        sensor.close();
    }
}
