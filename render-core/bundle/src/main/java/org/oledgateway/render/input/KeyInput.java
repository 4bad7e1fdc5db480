package org.oledgateway.render.input;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Layer;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.device.GlassState;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.Alert;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.screen.control.Step;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.TouchEvent;

/** Makes presses, holds and repeats out of the strokes of one display's keys. */
final class KeyInput {
    private static final long QUICK_DETENT_MILLIS = 80;
    /** A single button that is held this long discards an edit. */
    private static final long DISCARD_MILLIS = 3_000;
    /** Slow enough to read each page or control as it passes. */
    private static final long MOVE_REPEAT_MILLIS = 400;

    /** A key that is down. */
    private static final class Held {
        final Key key;
        /** The missing key that holding this one stands for. If there is one, this key acts only as it is released. */
        final @Nullable Key whenHeld;

        final ShownTargets.Mark mark;
        final ShownTargets.Selection selection;
        final GlassState glass;
        final long downAt;
        long nextAt;
        int repeats;
        /** It is a single button that has been held in an edit, which it confirms if it is released now. */
        boolean confirming;

        Held(
                Key key,
                @Nullable Key whenHeld,
                ShownTargets.Mark mark,
                ShownTargets.Selection selection,
                GlassState glass,
                long downAt) {
            this.key = key;
            this.whenHeld = whenHeld;
            this.mark = mark;
            this.selection = selection;
            this.glass = glass;
            this.downAt = downAt;
            nextAt = downAt + (whenHeld == null ? Step.FIRST_REPEAT_MILLIS : Gestures.HOLD_MILLIS);
        }
    }

    private final String display;
    private final ShownTargets shown;
    private final Navigator navigator;
    private final InputActions actions;
    /** Those of the input that was used last. */
    private Set<Key> keys = EnumSet.allOf(Key.class);

    private @Nullable Held held;
    private @Nullable Key lastDetent;
    private long lastDetentAt;
    private int quickDetents;

    KeyInput(String display, ShownTargets shown, Navigator navigator, InputActions actions) {
        this.display = display;
        this.shown = shown;
        this.navigator = navigator;
        this.actions = actions;
    }

    /** Whether these keys can leave a screen only by a Back control. */
    boolean needsBack() {
        return !keys.contains(Key.BACK) && !keys.contains(Key.SELECT);
    }

    /** The controls that the focus goes round. */
    List<PlacedControl> ring(List<PlacedControl> controls) {
        return needsBack()
                ? Stream.concat(controls.stream(), Stream.of(PlacedControl.BACK))
                        .toList()
                : controls;
    }

    /** The control that a select key is pressing. */
    @Nullable
    Target pressed() {
        Dialog dialog = navigator.dialog();
        if (held != null && held.confirming && dialog != null) {
            return new Target(dialog.control(), Target.Part.ACCEPT, new Layer.Region(0, 0, 0, 0));
        }
        boolean pressing = held != null && held.key == Key.SELECT && held.selection.equals(shown.selection());
        return pressing
                        && dialog == null
                        && Objects.equals(navigator.focus(), shown.selection().focus())
                ? shown.view().selected()
                : null;
    }

    void stroke(Keypad.Stroke stroke, Set<Key> fitted, GlassState glass, long now) {
        Key key = stroke.key();
        if (stroke.action() == Keypad.Action.UP) {
            release(key, glass);
            return;
        }
        keys = fitted;
        held = null;
        ShownTargets.Mark mark = shown.mark(glass);
        if (mark == null) {
            return;
        }
        if (stroke.action() == Keypad.Action.STEP) {
            boolean quick = key == lastDetent && now - lastDetentAt < QUICK_DETENT_MILLIS;
            quickDetents = quick ? quickDetents + 1 : 0;
            lastDetent = key;
            lastDetentAt = now;
            act(key, Step.turned(direction(key), quickDetents), mark, glass);
            return;
        }
        Key whenHeld = whenHeld(key);
        var down = new Held(key, whenHeld, mark, shown.selection(), glass, now);
        held = down;
        if (whenHeld == null) {
            act(key, down);
        }
    }

    /** When the key that is down holds or repeats. */
    long due() {
        return held == null ? Scheduler.NEVER : held.nextAt;
    }

    void tick(GlassState glass, long now) {
        Held key = held;
        if (key == null || now < key.nextAt) {
            return;
        }
        if (!stillCounts(key, glass) || now - key.downAt >= DisplayInput.TIMEOUT_MILLIS) {
            held = null;
        } else if (key.whenHeld == Key.SELECT && navigator.dialog() instanceof Dialog.Edit && !key.confirming) {
            key.confirming = true;
            key.nextAt = key.downAt + DISCARD_MILLIS;
        } else if (key.whenHeld != null) {
            held = null;
            act(key.confirming ? Key.BACK : key.whenHeld, key);
        } else if (direction(key.key) == 0 || navigator.dialog() instanceof Dialog.Question) {
            // Select and back do not repeat, and a question's answer must not be left to chance.
            key.nextAt = key.downAt + DisplayInput.TIMEOUT_MILLIS;
        } else {
            act(key.key, Step.repeated(direction(key.key), ++key.repeats), key.mark, glass);
            key.nextAt = now + (navigator.dialog() == null ? MOVE_REPEAT_MILLIS : Step.REPEAT_MILLIS);
        }
    }

    void cancel() {
        held = null;
    }

    private void release(Key released, GlassState glass) {
        Held key = held;
        if (key != null && key.key == released) {
            held = null;
            if (key.whenHeld != null && stillCounts(key, glass)) {
                act(key.confirming ? Key.SELECT : released, key);
            }
        }
    }

    private boolean stillCounts(Held key, GlassState glass) {
        return shown.unchangedSince(key.mark, glass)
                && (key.whenHeld == null || key.selection.equals(shown.selection()));
    }

    private @Nullable Key whenHeld(Key key) {
        if (key == Key.NEXT && !keys.contains(Key.SELECT)) {
            return Key.SELECT;
        }
        return key == Key.SELECT && !keys.contains(Key.BACK) ? Key.BACK : null;
    }

    private void act(Key key, Held down) {
        act(key, Step.single(direction(key), !keys.contains(Key.PREVIOUS)), down.mark, down.glass);
    }

    /** {@code glass} is as it was when the key went down. */
    private void act(Key key, Step step, ShownTargets.Mark mark, GlassState glass) {
        View view = shown.view();
        Alert alert = view.alert();
        if (alert != null) {
            if (key == Key.SELECT && mark.mayDismiss()) {
                actions.dismiss(display, alert);
            }
            return;
        }
        switch (key) {
            case NEXT, PREVIOUS -> navigator.move(step, ring(view.places()), view);
            case SELECT -> select(view, glass);
            case BACK -> navigator.back();
        }
    }

    private void select(View view, GlassState glass) {
        navigator.select(view, new Navigator.Press(shown.takesSelect(glass), button -> {
            Point at = Point.middleOf(Objects.requireNonNull(view.selected()));
            actions.pressed(
                    display,
                    new Gestures.Gesture(TouchEvent.Type.TAP, at, 0),
                    button,
                    view.interaction().words());
        }));
    }

    private static int direction(Key key) {
        return key == Key.NEXT ? 1 : key == Key.PREVIOUS ? -1 : 0;
    }
}
