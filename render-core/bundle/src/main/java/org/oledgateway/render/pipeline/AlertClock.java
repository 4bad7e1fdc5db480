package org.oledgateway.render.pipeline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.device.GlassState;
import org.oledgateway.render.schedule.Alert;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.Destination;

/** Counts how long one display's top alert has been up, and how much of that time it was really on the glass. */
final class AlertClock {
    private final AlertQueue alerts;
    private @Nullable Alert alert;
    private long firstFrame;
    private long countedUntil;

    AlertClock(AlertQueue alerts) {
        this.alerts = alerts;
    }

    /** The frame with this number shows this alert, or none. */
    void follow(@Nullable Alert shown, long frame) {
        firstFrame = Objects.equals(shown, alert) ? firstFrame : frame;
        alert = shown;
    }

    void count(Destination destination, GlassState glass, long now) {
        if (alert != null) {
            boolean lit = glass.online() && glass.frame() >= firstFrame;
            long litSince = Math.max(glass.onlineSince(), glass.frame() == firstFrame ? glass.frameSince() : 0);
            alerts.count(
                    alert,
                    destination,
                    now - countedUntil,
                    lit ? Math.max(0, now - Math.max(countedUntil, litSince)) : 0);
        }
        countedUntil = now;
    }
}
