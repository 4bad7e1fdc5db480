package org.oledgateway.render.values.system;

import java.io.File;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.LiveValues;

/** The sources that every gateway has. They are apart, so that a sensor or disk that hangs costs only its own values. */
public final class BuiltInValues {
    private BuiltInValues() {}

    public static void addTo(LiveValues values, Scheduler scheduler) {
        var root = new File("/");
        values.addBuiltIn(new KernelValues(root, scheduler, values.clock(), values.zone()));
        values.addBuiltIn(new NetworkValues(root, scheduler));
        values.addBuiltIn(new DiskValues(root));
        values.addBuiltIn(new Temperatures(root));
    }
}
