package org.oledgateway.render.device;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Values;
import org.oledgateway.output.Lamp;
import org.oledgateway.output.OutputSettings;
import org.oledgateway.render.time.Scheduler;

/** Keeps one lamp or buzzer on while its condition holds. It is off while that is unknown, and once it is released. */
public final class OutputWorker extends DeviceWorker<WiredConfig<OutputSettings>> {
    /** The level is set again this often, for an expander that has lost it or has gone. */
    private static final long REFRESH_MILLIS = 10_000;

    private final Values values;
    private Lamp.@Nullable Connection connection;
    private String watched = "";
    private Registration watch = () -> {};

    /** Since when the condition has held; never, while it does not. Each watch has its own. */
    private volatile AtomicLong onSince = new AtomicLong(Scheduler.NEVER);

    public OutputWorker(String name, WiredConfig<OutputSettings> config, Workers workers, Values values) {
        super("output", name, config, workers);
        this.values = values;
    }

    @Override
    public String wiring() {
        return config().wiring();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(config().notes());
        if (online()) {
            notes.add(0, onSince.get() == Scheduler.NEVER ? "off" : "on");
        }
        return notes;
    }

    @Override
    boolean suits(WiredConfig<OutputSettings> other) {
        return Setups.same(config().hardware(), other.hardware());
    }

    @Override
    void configure(WiredConfig<OutputSettings> changed) {
        super.configure(changed);
        wake();
    }

    @Override
    long serve() throws IOException {
        OutputSettings settings = config().settings();
        if (!settings.when().equals(watched)) {
            watch(settings.when());
        }
        if (connection == null) {
            timed(CONNECT_MILLIS, () -> connection = settings.lamp().connect());
        }
        long since = onSince.get();
        long now = scheduler.now();
        Duration blink = settings.blink();
        long half = blink == null ? 0 : Math.max(1, blink.toMillis() / 2);
        boolean blinks = since != Scheduler.NEVER && half > 0;
        boolean on = blinks ? (now - since) / half % 2 == 0 : since != Scheduler.NEVER;
        Lamp.Connection lamp = Objects.requireNonNull(connection);
        transfer(CALL_MILLIS, () -> lamp.set(on));
        health.countFrame();
        return now + (blinks ? Math.min(REFRESH_MILLIS, half - (now - since) % half) : REFRESH_MILLIS);
    }

    @Override
    void disconnect() throws IOException {
        Lamp.Connection open = connection;
        connection = null;
        if (open != null) {
            timed(CALL_MILLIS, () -> {
                try (open) {
                    open.set(false);
                }
            });
        }
    }

    @Override
    void end() {
        watch.close();
    }

    private void watch(String condition) {
        Registration old = watch;
        var since = new AtomicLong(Scheduler.NEVER);
        onSince = since;
        watched = condition;
        watch = values.watchCondition(condition, holds -> {
            since.set(holds.orElse(false) ? scheduler.now() : Scheduler.NEVER);
            wake();
        });
        old.close();
    }
}
