package org.oledgateway.render.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.TouchEvent;

/** Follows the fingers on one display. Only a finger that was alone throughout makes a tap, a hold or a swipe. */
final class Gestures {
    static final long HOLD_MILLIS = 600;
    /** About 4 mm on the WEP012864Q. A finger that strays further is not tapping or holding. */
    private static final int SLOP_PIXELS = 8;

    private static final int SWIPE_PIXELS = 16;

    /** A step of a finger, or what its steps add up to. */
    record Gesture(TouchEvent.Type type, Point at, int finger) {}

    private static final class Finger {
        final Point start;
        final long downAt;
        Point at;
        boolean strayed;
        /** It has held, or had company, and so can make no gesture any more. */
        boolean spent;

        Finger(Point start, long downAt) {
            this.start = start;
            this.downAt = downAt;
            at = start;
        }
    }

    private final NavigableMap<Integer, Finger> fingers = new TreeMap<>();

    boolean idle() {
        return fingers.isEmpty();
    }

    boolean isAlone() {
        return fingers.size() == 1;
    }

    boolean strayed() {
        return fingers.values().stream().anyMatch(finger -> finger.strayed);
    }

    /** Takes all the fingers that are down now, by id. */
    List<Gesture> report(Map<Integer, Point> down, long now) {
        List<Gesture> gestures = new ArrayList<>();
        for (int id : List.copyOf(fingers.keySet())) {
            if (!down.containsKey(id)) {
                Finger lifted = Objects.requireNonNull(fingers.remove(id));
                gestures.add(new Gesture(TouchEvent.Type.UP, lifted.at, id));
                outcome(lifted).ifPresent(type -> gestures.add(new Gesture(type, lifted.start, id)));
            }
        }
        down.forEach((id, at) -> {
            Finger finger = fingers.get(id);
            if (finger == null) {
                fingers.put(id, new Finger(at, now));
                gestures.add(new Gesture(TouchEvent.Type.DOWN, at, id));
            } else if (!at.equals(finger.at)) {
                finger.at = at;
                finger.strayed |= Math.hypot(at.x() - finger.start.x(), at.y() - finger.start.y()) > SLOP_PIXELS;
                gestures.add(new Gesture(TouchEvent.Type.MOVE, at, id));
            }
        });
        if (fingers.size() > 1) {
            fingers.values().forEach(finger -> finger.spent = true);
        }
        return gestures;
    }

    long holdDue() {
        Finger finger = isAlone() ? fingers.firstEntry().getValue() : null;
        return finger == null || finger.spent || finger.strayed ? Scheduler.NEVER : finger.downAt + HOLD_MILLIS;
    }

    /** The hold that is due by now. */
    Optional<Gesture> hold(long now) {
        if (now < holdDue()) {
            return Optional.empty();
        }
        Finger finger = fingers.firstEntry().getValue();
        finger.spent = true;
        return Optional.of(new Gesture(TouchEvent.Type.HOLD, finger.at, fingers.firstKey()));
    }

    List<Gesture> cancel() {
        List<Gesture> gestures = new ArrayList<>();
        fingers.forEach((id, finger) -> gestures.add(new Gesture(TouchEvent.Type.CANCEL, finger.at, id)));
        fingers.clear();
        return gestures;
    }

    private static Optional<TouchEvent.Type> outcome(Finger finger) {
        int right = finger.at.x() - finger.start.x();
        int down = finger.at.y() - finger.start.y();
        if (finger.spent) {
            return Optional.empty();
        } else if (!finger.strayed) {
            return Optional.of(TouchEvent.Type.TAP);
        } else if (Math.abs(right) >= Math.max(SWIPE_PIXELS, Math.abs(down))) {
            return Optional.of(right < 0 ? TouchEvent.Type.SWIPE_LEFT : TouchEvent.Type.SWIPE_RIGHT);
        } else if (Math.abs(down) >= SWIPE_PIXELS) {
            return Optional.of(down < 0 ? TouchEvent.Type.SWIPE_UP : TouchEvent.Type.SWIPE_DOWN);
        }
        return Optional.empty();
    }
}
