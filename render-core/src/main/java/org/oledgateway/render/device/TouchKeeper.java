package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** Reads one touch controller. */
public final class TouchKeeper extends Keeper<TouchSettings> {
    /** A wait for the interrupt cannot be cut short, so this is also how long stopping may take. */
    private static final long LONGEST_WAIT_MILLIS = 250;

    private final Supplier<Care> care;
    private final Fingers fingers;
    private Sensor.@Nullable Connection connection;
    private long probedAt;

    public TouchKeeper(String name, TouchSettings settings, Scheduler scheduler, Supplier<Care> care, Fingers fingers) {
        super("touch", name, settings, scheduler);
        this.care = care;
        this.fingers = fingers;
    }

    @Override
    public String wiring() {
        return settings().sensor().wiring();
    }

    @Override
    boolean suits(TouchSettings other) {
        return settings().sensor().equals(other.sensor());
    }

    @Override
    long serve() throws IOException {
        long now = scheduler.now();
        Sensor.Connection sensor = connection;
        if (sensor == null) {
            connection = settings().sensor().connect();
            probedAt = now;
            return now;
        }
        if (now >= Scheduler.after(probedAt, care.get().probe())) {
            sensor.probe();
            probedAt = now;
        }
        long wait = Math.max(1, Math.min(fingers.tick(now) - now, LONGEST_WAIT_MILLIS));
        sensor.read(Duration.ofMillis(wait)).ifPresent(contacts -> {
            health.countFrame();
            fingers.report(contacts, settings(), scheduler.now());
        });
        countBusTime(sensor.busTime());
        // A driver that does not wait must not make this spin.
        return now + 1;
    }

    @Override
    void disconnect() {
        Sensor.Connection sensor = connection;
        connection = null;
        if (sensor != null) {
            fingers.cancel();
            sensor.close();
        }
    }
}
