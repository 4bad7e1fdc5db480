package org.oledgateway.render.touch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.TouchEvent;

/** Follows the fingers on one display. Only a finger that was alone throughout makes a tap, a hold or a swipe. */
final class Gestures {
    private static final long HOLD_MILLIS = 600;
    /** About 4 mm on the WEP012864Q. A finger that strays further is not tapping or holding. */
    private static final int SLOP_PIXELS = 8;

    private static final int SWIPE_PIXELS = 16;

    record Point(int x, int y) {}

    interface Sink {
        void accept(TouchEvent.Type type, Point at, int finger);
    }

    private static final class Finger {
        final Point start;
        final long downAt;
        Point at;
        boolean strayed;
        /** It can make no gesture any more. */
        boolean spent;

        Finger(Point start, long downAt) {
            this.start = start;
            this.downAt = downAt;
            at = start;
        }
    }

    private final Sink sink;
    private final Map<Integer, Finger> fingers = new TreeMap<>();

    Gestures(Sink sink) {
        this.sink = sink;
    }

    boolean idle() {
        return fingers.isEmpty();
    }

    /** Takes all the fingers that are down now, by id. */
    void report(Map<Integer, Point> down, long now) {
        for (int id : List.copyOf(fingers.keySet())) {
            if (!down.containsKey(id)) {
                lift(id, Objects.requireNonNull(fingers.remove(id)));
            }
        }
        down.forEach((id, at) -> {
            Finger finger = fingers.get(id);
            if (finger == null) {
                fingers.put(id, new Finger(at, now));
                sink.accept(TouchEvent.Type.DOWN, at, id);
            } else if (!at.equals(finger.at)) {
                finger.at = at;
                finger.strayed |= Math.hypot(at.x() - finger.start.x(), at.y() - finger.start.y()) > SLOP_PIXELS;
                sink.accept(TouchEvent.Type.MOVE, at, id);
            }
        });
        if (fingers.size() > 1) {
            fingers.values().forEach(finger -> finger.spent = true);
        }
    }

    /** Reports a hold that is due, and returns when the next could be. */
    long tick(long now) {
        for (Map.Entry<Integer, Finger> entry : fingers.entrySet()) {
            Finger finger = entry.getValue();
            if (!finger.spent && !finger.strayed) {
                if (now < finger.downAt + HOLD_MILLIS) {
                    return finger.downAt + HOLD_MILLIS;
                }
                finger.spent = true;
                sink.accept(TouchEvent.Type.HOLD, finger.at, entry.getKey());
            }
        }
        return Scheduler.NEVER;
    }

    void cancel() {
        fingers.forEach((id, finger) -> sink.accept(TouchEvent.Type.CANCEL, finger.at, id));
        fingers.clear();
    }

    private void lift(int id, Finger finger) {
        sink.accept(TouchEvent.Type.UP, finger.at, id);
        if (finger.spent) {
            return;
        }
        int right = finger.at.x() - finger.start.x();
        int down = finger.at.y() - finger.start.y();
        if (!finger.strayed) {
            sink.accept(TouchEvent.Type.TAP, finger.start, id);
        } else if (Math.abs(right) >= Math.max(SWIPE_PIXELS, Math.abs(down))) {
            sink.accept(right < 0 ? TouchEvent.Type.SWIPE_LEFT : TouchEvent.Type.SWIPE_RIGHT, finger.start, id);
        } else if (Math.abs(down) >= SWIPE_PIXELS) {
            sink.accept(down < 0 ? TouchEvent.Type.SWIPE_UP : TouchEvent.Type.SWIPE_DOWN, finger.start, id);
        }
    }
}
