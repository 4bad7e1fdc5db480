package org.oledgateway.render.device;

import org.oledgateway.render.time.Scheduler;

/**
 * What a panel is known to show.
 *
 * @param frame the number of the last frame that reached it
 * @param onlineSince when its last outage ended; {@link Scheduler#NEVER} while it is offline
 */
public record GlassState(long frame, long onlineSince) {
    public boolean online() {
        return onlineSince != Scheduler.NEVER;
    }
}
