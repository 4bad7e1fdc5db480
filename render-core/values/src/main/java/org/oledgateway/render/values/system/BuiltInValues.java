package org.oledgateway.render.values.system;

import java.io.File;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.Sources;
import org.oledgateway.render.values.ValueStore;

/** The sources that every gateway has. They are apart, so that a sensor or disk that hangs costs only its own values. */
public final class BuiltInValues {
    private BuiltInValues() {}

    public static void addTo(Sources sources, ValueStore store, Scheduler scheduler) {
        var root = new File("/");
        sources.add(new KernelValues(root, scheduler, store.clock(), store.zone()));
        sources.add(new NetworkValues(root, scheduler));
        sources.add(new DiskValues(root));
        sources.add(new Temperatures(root));
    }
}
