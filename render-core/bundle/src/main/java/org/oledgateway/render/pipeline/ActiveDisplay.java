package org.oledgateway.render.pipeline;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.device.DeviceRegistry;
import org.oledgateway.render.device.DisplayConfig;
import org.oledgateway.render.device.DisplayWorker;

/** Which display gets what is meant for the active one: by health, then the operator's choice, then rank, then name. */
public final class ActiveDisplay {
    private final DeviceRegistry<DisplayConfig, DisplayWorker> displays;
    private volatile @Nullable String chosen;

    public ActiveDisplay(DeviceRegistry<DisplayConfig, DisplayWorker> displays) {
        this.displays = displays;
    }

    public void choose(String display) {
        chosen = display;
    }

    /** One that is still starting counts as healthy, so a swap stays in place. While none is, the one that would be. */
    public @Nullable DisplayWorker current() {
        DisplayWorker best = null;
        for (DisplayWorker worker : displays.workers()) {
            if (best == null || outranks(worker, best)) {
                best = worker;
            }
        }
        return best;
    }

    private boolean outranks(DisplayWorker one, DisplayWorker other) {
        int order = Boolean.compare(other.failed(), one.failed());
        if (order == 0) {
            order = Boolean.compare(
                    one.name().equalsIgnoreCase(chosen), other.name().equalsIgnoreCase(chosen));
        }
        return order == 0 ? one.display().rank() > other.display().rank() : order > 0;
    }
}
