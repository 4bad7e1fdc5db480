package org.oledgateway.render.draw;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.image.Animation;

/** Tells a widget how long its page has been showing, and learns from it when it has to be drawn again. */
public final class Timing {
    /** How long scrolling text rests at each end. */
    private static final long REST_MILLIS = 1200;

    private static final long BLINK_MILLIS = 1000;
    private static final long BLINK_LIT_MILLIS = 650;

    /** The one of several steps that is up, and how long it has been. */
    public record Step(int index, Timing timing) {}

    private final long millis;
    private final boolean byWords;
    private final @Nullable Timing whole;
    private int movingText;
    private long readMillis;
    private long nextChangeMillis = Long.MAX_VALUE;

    /** {@code byWords} is for a narrow panel, where text that is too wide comes some words at a time. */
    public Timing(long millis, boolean byWords) {
        this(millis, byWords, null);
    }

    private Timing(long millis, boolean byWords, @Nullable Timing whole) {
        this.millis = Math.max(0, millis);
        this.byWords = byWords;
        this.whole = whole;
    }

    public boolean goesByWords() {
        return byWords;
    }

    /** Goes round steps that last so many milliseconds each. */
    public Step step(long[] lengths) {
        long round = Arrays.stream(lengths).sum();
        long now = millis % round;
        int index = 0;
        while (now >= lengths[index]) {
            now -= lengths[index++];
        }
        readMillis = Math.max(readMillis, round);
        changesIn(lengths[index] - now);
        return new Step(index, new Timing(now, false, this));
    }

    /** Whether what blinks is dark by now. It is lit for longer, so that it can be read. */
    public boolean blinksDark() {
        long now = millis % BLINK_MILLIS;
        changesIn((now < BLINK_LIT_MILLIS ? BLINK_LIT_MILLIS : BLINK_MILLIS) - now);
        return now >= BLINK_LIT_MILLIS;
    }

    /** Notes a text that does not show all at once, by a hash that its digits do not change. */
    public void moves(int hash) {
        movingText = 31 * movingText + hash;
    }

    /** Stands for the texts that have been noted; 0 if there are none. */
    public int movingText() {
        return movingText;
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
        if (whole != null) {
            whole.changesIn(millisFromNow);
        }
    }
}
