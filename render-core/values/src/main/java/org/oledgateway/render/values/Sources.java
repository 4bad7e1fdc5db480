package org.oledgateway.render.values;

import org.oledgateway.content.ValueSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/** Takes on the sources of values as they are published, and lets them go. */
public final class Sources {
    private final ValueStore store;
    private final Guard guard;
    private final Scheduler scheduler;

    public Sources(ValueStore store, Guard guard, Scheduler scheduler) {
        this.store = store;
        this.guard = guard;
        this.scheduler = scheduler;
    }

    public void add(ValueSource service) {
        var source = new Source(service, store, guard, scheduler);
        store.sources().add(source);
        source.wake();
    }

    public void remove(ValueSource service) {
        for (Source source : store.sources()) {
            if (source.reads(service) && store.sources().remove(source)) {
                source.dismiss();
                return;
            }
        }
    }

    /** The watched keys have changed. */
    public void wake() {
        store.sources().forEach(Source::wake);
    }

    boolean supplies(String key) {
        return store.isSupplied(key);
    }
}
