package org.oledgateway.render.input;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.device.GlassState;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.time.Scheduler;

/** The fingers and keys of one display, and what they have opened. Only its render thread uses it. */
public final class DisplayInput {
    /** After so long without input, menus close and an open edit is discarded. */
    static final long TIMEOUT_MILLIS = 30_000;
    /** How long page and turn stand still after an input. */
    private static final long HOLD_TURNS_MILLIS = 10_000;

    private final String display;
    private final InputActions actions;

    private final Navigator navigator;
    private final TouchInput touch;
    private final KeyInput keys;
    private long lastInputAt;
    private int fingers;

    public DisplayInput(String display, InputActions actions, ShownTargets shown) {
        this.display = display;
        this.actions = actions;

        navigator = new Navigator(display, actions);
        touch = new TouchInput(display, shown, navigator, actions);
        keys = new KeyInput(display, shown, navigator, actions);
    }

    /** {@code glass} and {@code time} are those of the moment at which the device reported it. */
    public void handle(InputEvent event, GlassState glass, long time) {
        if (event instanceof InputEvent.Fingers report) {
            // Only landing and lifting count, so that a trembling drop of water cannot keep the panel lit.
            if (report.down().size() != fingers) {
                noteInput(time);
            }
            fingers = report.down().size();
            touch.report(report.down(), glass, time);
        } else if (event instanceof InputEvent.Stroke stroke) {
            noteInput(time);
            keys.stroke(stroke.stroke(), stroke.fitted(), glass, time);
        } else if (event == InputEvent.Loss.TOUCH) {
            fingers = 0;
            touch.cancel();
        } else {
            keys.cancel();
        }
    }

    /** When a finger or key holds or repeats, or the menus close. */
    public long due() {
        long timeout = navigator.isIdle() ? Scheduler.NEVER : lastInputAt + TIMEOUT_MILLIS;
        return Math.min(timeout, Math.min(touch.due(), keys.due()));
    }

    public void tick(GlassState glass, long now) {
        Dialog before = navigator.dialog();
        touch.tick(glass, now);
        keys.tick(glass, now);
        if (!Objects.equals(navigator.dialog(), before)) {
            noteInput(now);
        }
        if (now >= lastInputAt + TIMEOUT_MILLIS) {
            navigator.close();
        }
    }

    /** Ends a finger's press if the latest frame has taken its target away. Returns whether it has. */
    public boolean checkPress(GlassState glass) {
        return touch.check(glass);
    }

    /** Forgets the fingers and keys that are down. */
    public void cancelPresses() {
        fingers = 0;
        touch.cancel();
        keys.cancel();
    }

    /** Goes back to the turns, and discards an open edit. */
    public void closeMenus() {
        navigator.close();
    }

    /** The screen that has been gone into; null while the turns have the display. */
    public @Nullable ScreenSpec menu(AvailableScreens screens, Function<ScreenSpec, PanelWords> words) {
        return navigator.menu(screens, words);
    }

    /** Goes into a screen for a command, as if a person had opened it. */
    public void openMenu(ScreenSpec screen, AvailableScreens screens, FittedInputs fitted, long now) {
        lastInputAt = now;
        navigator.open(screen, screens, /* byKeys= */ fitted.keys() || !fitted.touch());
    }

    /** Until when page and turn stand still. */
    public long holdsTurnsUntil() {
        return lastInputAt + (navigator.isIdle() && !touch.isDown() ? HOLD_TURNS_MILLIS : TIMEOUT_MILLIS);
    }

    /** What a frame of a screen with these controls shows of the input. Those that have gone lose the focus. */
    public Interaction interaction(FittedInputs fitted, List<Item.Interactive> controls, PanelWords words, long now) {
        List<PlacedControl> places =
                controls.stream().map(Item.Interactive::place).toList();
        navigator.keepWithin(controls, places.isEmpty() ? places : keys.ring(places));
        Target pressed = touch.pressed();
        return new Interaction(
                fitted.touch(),
                // A key that a command has pressed may be followed by more.
                fitted.keys() || (!fitted.touch() && now < holdsTurnsUntil()),
                (fitted.touch() && navigator.inMenu())
                        || (keys.needsBack()
                                && (navigator.focus() != null || (navigator.inMenu() && !controls.isEmpty()))),
                navigator.focus(),
                pressed == null ? keys.pressed() : pressed,
                navigator.dialog(),
                words);
    }

    private void noteInput(long time) {
        lastInputAt = time;
        actions.wake(display);
    }
}
