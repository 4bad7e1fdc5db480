package org.oledgateway.render.values;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.history.History;

/** The base of readings that differ from others in a few answers. */
public abstract class ForwardingReadings implements Readings {
    private final Readings readings;

    protected ForwardingReadings(Readings readings) {
        this.readings = readings;
    }

    @Override
    public @Nullable String value(String key) {
        return readings.value(key);
    }

    @Override
    public List<String> items(String key) {
        return readings.items(key);
    }

    @Override
    public boolean isEmptyList(String key) {
        return readings.isEmptyList(key);
    }

    @Override
    public Setting setting(String key) {
        return readings.setting(key);
    }

    @Override
    public boolean hasStaleItems(String key) {
        return readings.hasStaleItems(key);
    }

    @Override
    public @Nullable Duration age(String key) {
        return readings.age(key);
    }

    @Override
    public History history(String key) {
        return readings.history(key);
    }

    @Override
    public Instant now() {
        return readings.now();
    }

    @Override
    public ZoneId zone() {
        return readings.zone();
    }

    @Override
    public Locale locale() {
        return readings.locale();
    }

    @Override
    public @Nullable Change pendingPress(String button) {
        return readings.pendingPress(button);
    }
}
