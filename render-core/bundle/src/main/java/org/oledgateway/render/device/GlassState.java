package org.oledgateway.render.device;

import org.oledgateway.render.time.Scheduler;

/**
 * What a panel is known to show.
 *
 * @param frame the number of the last frame that reached it
 * @param frameSince when that did
 * @param readFrame the number of the frame that it showed a person's reaction time ago
 * @param onlineSince when its last outage ended; {@link Scheduler#NEVER} while it is offline
 */
public record GlassState(long frame, long frameSince, long readFrame, long onlineSince) {
    public boolean online() {
        return onlineSince != Scheduler.NEVER;
    }

    public GlassState offline() {
        return new GlassState(frame, frameSince, readFrame, Scheduler.NEVER);
    }

    /** For a command, which needs no time to react. */
    public GlassState readAtOnce() {
        return new GlassState(frame, frameSince, frame, onlineSince);
    }
}
