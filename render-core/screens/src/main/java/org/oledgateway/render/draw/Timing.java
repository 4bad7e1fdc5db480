package org.oledgateway.render.draw;

import org.oledgateway.display.Pixels;
import org.oledgateway.render.image.Animation;

/** Tells a widget how long its page has been showing, and learns from it when it has to be drawn again. */
public final class Timing {
    /** How long scrolling text rests at each end. */
    private static final long REST_MILLIS = 1200;

    private final long millis;
    private long readMillis;
    private long nextChangeMillis = Long.MAX_VALUE;

    public Timing(long millis) {
        this.millis = Math.max(0, millis);
    }

    /** How long text that takes {@code steps} needs from its start to its end. */
    public static long scrollMillis(int steps, int stepMillis) {
        return steps <= 0 ? 0 : 2 * REST_MILLIS + (steps - 1L) * stepMillis;
    }

    /** How many of its {@code steps} scrolling text has taken by now. It rests at none and at all of them. */
    public int scroll(int steps, int stepMillis) {
        if (steps <= 0) {
            return 0;
        }
        long round = scrollMillis(steps, stepMillis);
        long now = millis % round;
        int taken = now < REST_MILLIS ? 0 : (int) Math.min(steps, 1 + (now - REST_MILLIS) / stepMillis);
        readMillis = Math.max(readMillis, round);
        changesIn((taken == steps ? round : REST_MILLIS + (long) taken * stepMillis) - now);
        return taken;
    }

    /** The picture that an animation shows by now. */
    public Pixels play(Animation animation) {
        changesIn(animation.nextChange(millis));
        return animation.frameAt(millis);
    }

    /** How long what was drawn needs to scroll through once; 0 if it stands still. */
    public long readMillis() {
        return readMillis;
    }

    /** How soon what was drawn changes by itself; {@link Long#MAX_VALUE} if never. */
    public long nextChangeMillis() {
        return nextChangeMillis;
    }

    private void changesIn(long millisFromNow) {
        nextChangeMillis = Math.min(nextChangeMillis, millisFromNow);
    }
}
