package org.oledgateway.render.values;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/** A clock that a test sets, for code that runs no jobs. */
public final class StoppedClock implements Scheduler {
    public long millis;

    @Override
    public long now() {
        return millis;
    }

    @Override
    public Task task(String name, Job job) {
        return () -> {};
    }

    public LiveValues values() {
        return new LiveValues(this, new Guard(this), Path.of("no-such-folder"));
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeoutMillis) {
        return condition.getAsBoolean();
    }

    @Override
    public void signal() {}
}
