package org.oledgateway.render.device;

import java.util.ArrayDeque;
import java.util.Deque;

/** Remembers which frames have lately reached a panel, and when. */
final class ShownFrames {
    /** A press that begins sooner after something has come up was not meant for it. */
    private static final long REACTION_MILLIS = 500;

    private record Shown(long number, long since) {}

    private final Deque<Shown> unread = new ArrayDeque<>();
    private Shown read = new Shown(-1, 0);

    synchronized void add(long number, long now) {
        unread.addLast(new Shown(number, now));
        settle(now);
    }

    /** The number of the last frame; -1 before the first. */
    synchronized long latest() {
        return last().number();
    }

    synchronized GlassState state(long onlineSince, long now) {
        settle(now);
        long readFrame = now - REACTION_MILLIS >= onlineSince ? read.number() : -1;
        return new GlassState(last().number(), last().since(), readFrame, onlineSince);
    }

    private Shown last() {
        return unread.isEmpty() ? read : unread.getLast();
    }

    private void settle(long now) {
        while (!unread.isEmpty() && unread.getFirst().since() <= now - REACTION_MILLIS) {
            read = unread.removeFirst();
        }
    }
}
