package org.oledgateway.render.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.device.GlassState;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.Alert;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.control.Step;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.TouchEvent;

/** Acts on the fingers on one display. What a finger presses is fixed as it lands, and must last until it lifts. */
final class TouchInput {
    /** A lone finger that has stayed where it landed, on a picture that has not changed under it. */
    private static final class Press {
        final ShownTargets.Mark mark;
        /** Null on an alert, and where there is no control. */
        final @Nullable Target target;

        final @Nullable Object state;
        final Point start;
        final long downAt;
        Point at;
        boolean held;
        long nextAt;
        int repeats;

        Press(ShownTargets.Mark mark, @Nullable Target target, @Nullable Object state, Point start, long downAt) {
            this.mark = mark;
            this.target = target;
            this.state = state;
            this.start = start;
            this.downAt = downAt;
            at = start;
            nextAt = downAt + (direction() == 0 ? DisplayInput.TIMEOUT_MILLIS : Step.FIRST_REPEAT_MILLIS);
        }

        /** 1 on an edit's plus key, -1 on its minus key, and else 0. */
        int direction() {
            Target.Part part = target == null ? Target.Part.CONTROL : target.part();
            return part == Target.Part.MORE ? 1 : part == Target.Part.LESS ? -1 : 0;
        }
    }

    private final String display;
    private final ShownTargets shown;
    private final Navigator navigator;
    private final InputActions actions;
    private final Gestures gestures = new Gestures();
    private @Nullable Press press;
    /** The moment at which the first finger landed; null if what was under it could not be seen. */
    private ShownTargets.@Nullable Mark landing;
    /** The touch that wakes a panel was made blind, so it is ignored until the last finger lifts. */
    private boolean waking;

    TouchInput(String display, ShownTargets shown, Navigator navigator, InputActions actions) {
        this.display = display;
        this.shown = shown;
        this.navigator = navigator;
        this.actions = actions;
    }

    @Nullable
    Target pressed() {
        return press == null ? null : press.target;
    }

    boolean isDown() {
        return !gestures.idle();
    }

    /** Takes all the fingers that are down now, by id. */
    void report(Map<Integer, Point> down, GlassState glass, long now) {
        waking = (waking || (shown.view().asleep() && gestures.idle())) && !down.isEmpty();
        if (waking) {
            return;
        }
        List<Gestures.Gesture> found = gestures.report(down, now);
        check(glass);
        for (Gestures.Gesture gesture : found) {
            act(gesture, glass, now);
        }
        if (down.size() != 1 || gestures.strayed()) {
            press = null;
        }
    }

    /** Ends the press if what is under the finger has changed. Returns whether it has. */
    boolean check(GlassState glass) {
        Press now = press;
        if (now == null || (shown.unchangedSince(now.mark, glass) && isUnder(now, now.start) && isUnder(now, now.at))) {
            return false;
        }
        press = null;
        return true;
    }

    /** When a finger that is down holds or repeats. */
    long due() {
        return Math.min(gestures.holdDue(), press == null ? Scheduler.NEVER : press.nextAt);
    }

    void tick(GlassState glass, long now) {
        check(glass);
        gestures.hold(now).ifPresent(hold -> act(hold, glass, now));
        Press down = press;
        if (down == null || now < down.nextAt) {
            return;
        }
        if (now - down.downAt >= DisplayInput.TIMEOUT_MILLIS) {
            // So long a press is more likely a drop of water.
            press = null;
        } else {
            navigator.step(Step.repeated(down.direction(), ++down.repeats));
            down.nextAt = now + Step.REPEAT_MILLIS;
        }
    }

    void cancel() {
        gestures.cancel().forEach(gesture -> send(gesture, null));
        press = null;
        waking = false;
    }

    private void act(Gestures.Gesture gesture, GlassState glass, long now) {
        Item.Interactive button = gesture.type() == TouchEvent.Type.TAP ? lift() : null;
        send(gesture, button);
        switch (gesture.type()) {
            case DOWN -> land(gesture.at(), glass, now);
            case MOVE -> follow(gesture.at(), glass);
            case HOLD -> hold();
            case UP -> liftAfterHold(gesture.finger());
            case SWIPE_LEFT, SWIPE_UP -> swipe(1, glass);
            case SWIPE_RIGHT, SWIPE_DOWN -> swipe(-1, glass);
            case TAP, CANCEL -> {}
        }
    }

    private void land(Point at, GlassState glass, long now) {
        View view = shown.view();
        Target target = view.targetAt(at);
        ShownTargets.Mark mark = shown.mark(glass);
        landing = mark;
        press = null;
        if (mark != null && gestures.isAlone() && (target == null || shown.takesFinger(target, glass))) {
            var landed = new Press(mark, target, view.state(target), at, now);
            press = landed;
            if (landed.direction() != 0) {
                navigator.step(Step.single(landed.direction(), false));
            }
        }
    }

    private void follow(Point at, GlassState glass) {
        if (press != null) {
            press.at = at;
            check(glass);
        }
    }

    private void hold() {
        if (press != null && press.target == null && shown.view().alert() == null) {
            press = null;
            navigator.openMenu(shown.view());
        } else if (press != null) {
            press.held = true;
        }
    }

    /** A firm, long press counts as a short one does. */
    private void liftAfterHold(int finger) {
        Press ended = press;
        Item.Interactive button = ended != null && ended.held ? lift() : null;
        if (ended != null && button != null) {
            send(new Gestures.Gesture(TouchEvent.Type.TAP, ended.start, finger), button);
        }
    }

    /** Returns the button that this presses. */
    private Item.@Nullable Interactive lift() {
        Press ended = press;
        press = null;
        View view = shown.view();
        Alert alert = view.alert();
        if (ended != null && alert != null && ended.mark.mayDismiss()) {
            actions.dismiss(display, alert);
        } else if (ended != null && ended.target != null) {
            List<Item.Interactive> tapped = new ArrayList<>();
            navigator.lift(ended.target, view, new Navigator.Press(true, tapped::add));
            return tapped.isEmpty() ? null : tapped.get(0);
        }
        return null;
    }

    private void swipe(int direction, GlassState glass) {
        if (landing != null
                && shown.unchangedSince(landing, glass)
                && shown.view().alert() == null) {
            navigator.turnPage(direction, shown.view());
        }
    }

    private boolean isUnder(Press held, Point point) {
        View view = shown.view();
        Target there = view.targetAt(point);
        Target target = held.target;
        if (target == null || there == null) {
            return target == null && there == null;
        }
        return there.part() == target.part()
                && there.control().equals(target.control())
                && Objects.equals(held.state, view.state(there));
    }

    private void send(Gestures.Gesture gesture, Item.@Nullable Interactive button) {
        if (button != null) {
            actions.pressed(display, gesture, button, shown.view().interaction().words());
        } else if (!shown.view().isSecret()) {
            // The places of the fingers on the keypad would give a PIN away.
            actions.touched(display, gesture);
        }
    }
}
