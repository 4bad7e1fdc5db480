package org.oledgateway.render.input;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Actions;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.Editor;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.screen.control.Step;

/**
 * Where a person is on one display: the open menus, the focus, and an open edit or question. It knows neither the
 * device that they use nor the kinds of control.
 */
final class Navigator {

    private record Editing(PlacedControl control, Editor editor) {}

    /**
     * A press by a key or a finger.
     *
     * @param wasSeen whether the glass showed what is pressed. If not, the press may move within the menus, but no more
     * @param tap sends the tap of a button
     */
    record Press(boolean wasSeen, Consumer<Item.Interactive> tap) {}

    private final String display;
    private final ControlEffects actions;
    private final OpenMenus menus = new OpenMenus();
    private @Nullable PlacedControl focus;
    private @Nullable Editing editing;
    /** The menu whose PIN is being asked for. */
    private OpenMenus.@Nullable Opened asking;

    Navigator(String display, ControlEffects actions) {
        this.display = display;
        this.actions = actions;
    }

    @Nullable
    PlacedControl focus() {
        return focus;
    }

    @Nullable
    Dialog dialog() {
        return editing == null ? null : editing.editor().dialog(editing.control());
    }

    boolean inMenu() {
        return !menus.isEmpty();
    }

    boolean isIdle() {
        return menus.isEmpty() && focus == null && editing == null;
    }

    /** Goes back to the turns, and discards an open edit. */
    void close() {
        menus.clear();
        focus = null;
        editing = null;
    }

    /** The screen of the innermost menu, or its lock until the PIN has been entered; null outside the menus. */
    @Nullable
    ScreenSpec menu(AvailableScreens screens, Function<ScreenSpec, PanelWords> words) {
        if (menus.leaveUnreachable(screens)) {
            // The next press was meant for the screen that went, and must not land on a control of this one.
            focus = null;
            editing = null;
        }
        if (menus.isEmpty()) {
            return null;
        }
        OpenMenus.Opened opened = menus.innermost();
        ScreenSpec screen = Objects.requireNonNull(screens.openable(opened.screen));
        ScreenSpec lock = screen.lock();
        if (lock == null || !opened.isLocked(screen)) {
            return screen;
        }
        if (!opened.equals(asking) && actions.mayTryPin(display, screen.name(), words.apply(screen))) {
            asking = opened;
            PlacedControl entry = lock.controls(screens.readings(lock)).get(0).place();
            editing = new Editing(entry, Objects.requireNonNull(screen.pin()).entry());
            return lock;
        }
        if (opened.equals(asking) && editing != null) {
            return lock;
        }
        leaveMenu();
        return menu(screens, words);
    }

    /** Drops the focus and the edit if their control is no longer among these. The focus never moves by itself. */
    void keepWithin(List<Item.Interactive> controls, List<PlacedControl> ring) {
        Editing open = editing;
        editing = null;
        for (Item.Interactive control : controls) {
            Editor editor = open != null && control.place().equals(open.control())
                    ? open.editor().refreshed(control.control())
                    : null;
            editing = editor == null ? editing : new Editing(control.place(), editor);
        }
        if (focus != null && !ring.contains(focus)) {
            focus = null;
        }
    }

    /** The keys next and previous. {@code ring} holds the controls that the focus goes round. */
    void move(Step step, List<PlacedControl> ring, View view) {
        if (editing != null) {
            step(step);
        } else if (inMenu() && !ring.isEmpty()) {
            moveInMenu(step.direction(), ring, view);
        } else if (focus != null) {
            focus = ring.get(Math.floorMod(ring.indexOf(focus) + step.direction(), ring.size()));
        } else {
            view.pages().accept(step.direction());
        }
    }

    /** The focus goes from control to control, and rests for a step on each page that has none. */
    private void moveInMenu(int direction, List<PlacedControl> ring, View view) {
        List<PlacedControl> here = view.onPage(0, ring);
        int next = focus == null ? 0 : here.indexOf(focus) + direction;
        if (next >= 0 && next < here.size()) {
            focus = here.get(next);
            return;
        }
        List<PlacedControl> there = view.onPage(direction, ring);
        focus = there.isEmpty() ? null : there.get(direction > 0 ? 0 : there.size() - 1);
        view.pages().accept(direction);
    }

    /** Steps an open edit, or turns to a question's other answer. */
    void step(Step step) {
        if (editing != null) {
            editing = new Editing(editing.control(), editing.editor().after(step));
        }
    }

    /** A swipe. */
    void turnPage(int direction, View view) {
        if (editing == null) {
            focus = null;
            view.pages().accept(direction);
        }
    }

    /** The select key. */
    void select(View view, Press press) {
        Editing open = editing;
        if (open != null) {
            work(open.control(), view, press, open.editor()::confirm);
        } else if (focus != null) {
            work(focus, view, press);
        } else if (!view.controls().isEmpty()) {
            List<PlacedControl> here = view.onPage(0, view.places());
            focus = here.isEmpty() ? view.controls().get(0).place() : here.get(0);
        } else if (inMenu()) {
            back();
        } else {
            open(view.screens().firstMenu(), view.screens(), /* byKeys= */ true);
        }
    }

    void back() {
        if (editing != null) {
            editing = null;
        } else if (inMenu()) {
            leaveMenu();
        } else {
            focus = null;
        }
    }

    /** A finger that is held where there is no control. */
    void openMenu(View view) {
        if (!inMenu() && editing == null) {
            focus = null;
            open(view.screens().firstMenu(), view.screens(), /* byKeys= */ false);
        }
    }

    /** A finger that lifts from a target. Touch needs no focus, and one would keep its page from being turned. */
    void lift(Target target, View view, Press press) {
        Editing open = editing;
        focus = null;
        if (open == null && target.part() == Target.Part.CONTROL) {
            work(target.control(), view, press);
        } else if (open != null && target.part() == Target.Part.ACCEPT) {
            work(open.control(), view, press, open.editor()::accept);
        } else if (open != null && Target.Part.DIGITS.contains(target.part())) {
            work(
                    open.control(),
                    view,
                    press,
                    working -> open.editor().type(Target.Part.DIGITS.indexOf(target.part()), working));
        } else if (target.part() == Target.Part.REJECT) {
            editing = null;
        }
    }

    private void work(PlacedControl place, View view, Press press) {
        Item.Interactive control = view.control(place);
        if (control != null && control.setting().takesPress()) {
            control.control().press(control.setting().lastKnown(), new Working(control, view, press));
        }
    }

    private void work(PlacedControl place, View view, Press press, Consumer<Actions> ending) {
        Item.Interactive control = view.control(place);
        if (control != null) {
            ending.accept(new Working(control, view, press));
        }
    }

    /** Goes into a screen. Touch needs no focus there. */
    void open(@Nullable ScreenSpec screen, AvailableScreens screens, boolean byKeys) {
        if (screen != null) {
            menus.open(screen.name(), focus, byKeys);
            enter(screen, screens);
        }
    }

    private void enter(ScreenSpec screen, AvailableScreens screens) {
        OpenMenus.Opened opened = menus.innermost();
        List<Item.Interactive> controls =
                opened.isLocked(screen) ? List.of() : screen.controls(screens.readings(screen));
        focus = opened.byKeys && !controls.isEmpty() ? controls.get(0).place() : null;
        editing = null;
    }

    private void leaveMenu() {
        focus = menus.leave();
        editing = null;
    }

    /** Carries out what one press makes a control ask for. */
    private final class Working implements Actions {
        private final Item.Interactive control;
        private final View view;
        private final Press press;

        Working(Item.Interactive control, View view, Press press) {
            this.control = control;
            this.view = view;
            this.press = press;
        }

        @Override
        public void tap() {
            if (press.wasSeen()) {
                editing = null;
                press.tap().accept(control);
            }
        }

        @Override
        public void change(String value) {
            if (press.wasSeen()) {
                editing = null;
                actions.change(display, control, value, view.interaction().words());
            }
        }

        @Override
        public void edit(Editor editor) {
            editing = new Editing(control.place(), editor);
        }

        @Override
        public void discard() {
            editing = null;
        }

        @Override
        public void unlock(String code) {
            OpenMenus.Opened opened = menus.innermost();
            ScreenSpec screen = view.screens().openable(opened.screen);
            Pin pin = screen == null ? null : screen.pin();
            // After a wrong code the next frame asks again, or says how long to wait.
            asking = null;
            editing = null;
            if (screen != null
                    && pin != null
                    && actions.tryPin(
                            display,
                            screen.name(),
                            pin,
                            code,
                            view.interaction().words())) {
                opened.unlockedWith = pin;
                enter(screen, view.screens());
            }
        }

        @Override
        public void open(String screen) {
            Navigator.this.open(view.screens().openable(screen), view.screens(), /* byKeys= */ focus != null);
        }

        @Override
        public void leave() {
            back();
        }
    }
}
