package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** Reads one touch controller. */
public final class TouchWorker extends DeviceWorker<TouchConfig> {
    /** A wait for the interrupt cannot be cut short, so this is also how long stopping may take. */
    private static final Duration LONGEST_WAIT = Duration.ofMillis(250);

    /** Takes what the device feels. Its methods must not wait. */
    public interface Sink {
        /** These are all the fingers that are down now. */
        void report(TouchSettings settings, List<Sensor.Contact> contacts);

        /** The device has failed or gone, so what became of the fingers is unknown. */
        void cancel();
    }

    private final Supplier<Care> care;
    private final Sink sink;
    private Sensor.@Nullable Connection connection;
    private Optional<List<Sensor.Contact>> contacts = Optional.empty();
    private long probedAt;

    public TouchWorker(String name, TouchConfig config, Workers workers, Supplier<Care> care, Sink sink) {
        super("touch", name, config, workers);
        this.care = care;
        this.sink = sink;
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
    boolean suits(TouchConfig other) {
        return Setups.same(settings().settings().sensor(), other.settings().sensor());
    }

    @Override
    long serve() throws IOException {
        long now = scheduler.now();
        // It is online only once it has been read, so the first read does not wait.
        Duration wait = connection == null ? Duration.ofMillis(1) : LONGEST_WAIT;
        if (connection == null) {
            timed(
                    CONNECT_MILLIS,
                    () -> connection = settings().settings().sensor().connect());
            probedAt = now;
        }
        Sensor.Connection sensor = Objects.requireNonNull(connection);
        if (now >= Scheduler.after(probedAt, care.get().probe())) {
            transfer(CALL_MILLIS, sensor::probe);
            probedAt = now;
        }
        transfer(CALL_MILLIS, () -> {
            contacts = sensor.read(wait);
            countBusTime(sensor.busTime());
        });
        if (contacts.isPresent()) {
            health.countFrame();
            sink.report(settings().settings(), List.copyOf(contacts.get()));
        }
        // A driver that does not wait must not make this spin.
        return now + 1;
    }

    @Override
    void onOutage() {
        sink.cancel();
    }

    @Override
    void disconnect() throws IOException {
        Sensor.Connection sensor = connection;
        connection = null;
        if (sensor != null) {
            timed(CALL_MILLIS, sensor::close);
        }
    }
}
