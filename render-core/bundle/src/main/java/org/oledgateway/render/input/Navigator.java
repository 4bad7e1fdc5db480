package org.oledgateway.render.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Control;
import org.oledgateway.render.screen.control.PlacedControl;

/**
 * Where a person is on one display: the open menus, the focus, and an open edit or question. It does not know which
 * device they use. A method that presses a button returns its name, and the caller sends the tap.
 */
final class Navigator {
    /** A screen that was gone into, and the control that had the focus before. */
    private record Opened(String screen, @Nullable PlacedControl from) {}

    private final String display;
    private final InputActions actions;
    private final Deque<Opened> menus = new ArrayDeque<>();
    private @Nullable PlacedControl focus;
    private @Nullable Draft draft;

    Navigator(String display, InputActions actions) {
        this.display = display;
        this.actions = actions;
    }

    @Nullable
    PlacedControl focus() {
        return focus;
    }

    @Nullable
    Draft draft() {
        return draft;
    }

    boolean inMenu() {
        return !menus.isEmpty();
    }

    boolean isIdle() {
        return menus.isEmpty() && focus == null && draft == null;
    }

    /** Goes back to the turns, and discards an open edit. */
    void close() {
        menus.clear();
        focus = null;
        draft = null;
    }

    /** The screen of the innermost menu, after leaving those that are gone; null outside the menus. */
    @Nullable
    ScreenSpec menu(AvailableScreens screens) {
        while (menus.stream().anyMatch(opened -> screens.openable(opened.screen()) == null)) {
            close(menus.pop());
            // The next press was meant for the screen that went, and must not land on a control of this one.
            focus = null;
        }
        return menus.isEmpty() ? null : screens.openable(menus.element().screen());
    }

    /** Drops the focus and the draft if their control is no longer among these. The focus never moves by itself. */
    void keepWithin(List<PlacedControl> controls) {
        if (draft != null && !controls.contains(draft.control())) {
            draft = null;
        }
        if (focus != null && !controls.contains(focus)) {
            focus = null;
        }
    }

    /** The keys next and previous. {@code ring} holds the controls that the focus goes round. */
    void move(Step step, List<PlacedControl> ring, View view) {
        if (draft != null) {
            draft = draft.after(step);
        } else if (focus != null) {
            focus = ring.get(Math.floorMod(ring.indexOf(focus) + step.direction(), ring.size()));
        } else if (!inMenu() || !focusOnPage(view)) {
            view.pages().accept(step.direction());
        }
    }

    /** A swipe. */
    void turnPage(int direction, View view) {
        if (draft == null) {
            focus = null;
            view.pages().accept(direction);
        }
    }

    @Nullable
    String select(View view) {
        if (draft != null) {
            return confirm(draft);
        }
        if (focus != null) {
            return work(focus, view);
        }
        if (focusOnPage(view)) {
            return null;
        }
        if (!inMenu()) {
            open(view.screens().firstMenu(), view, /* withFocus= */ true);
        } else if (view.controls().isEmpty()) {
            back();
        } else {
            focus = view.controls().get(0);
        }
        return null;
    }

    void back() {
        if (draft != null) {
            draft = null;
        } else if (inMenu()) {
            close(menus.pop());
        } else {
            focus = null;
        }
    }

    /** A finger that is held where there is no control. */
    void openMenu(View view) {
        if (!inMenu() && draft == null) {
            focus = null;
            open(view.screens().firstMenu(), view, /* withFocus= */ false);
        }
    }

    /** A finger that lifts from a target. Touch needs no focus, and one would keep its page from being turned. */
    @Nullable
    String press(Target target, View view) {
        Draft open = draft;
        focus = null;
        return switch (target.part()) {
            case CONTROL -> open == null ? work(target.control(), view) : null;
            case ACCEPT -> open == null ? null : confirm(open instanceof Draft.Answer asked ? asked.agreed() : open);
            case REJECT -> {
                draft = null;
                yield null;
            }
            case LESS, MORE -> null; // they step as the finger lands
        };
    }

    /** The minus and plus keys of an edit by touch. */
    void step(Step step) {
        if (draft instanceof Draft.Edit edit) {
            draft = edit.after(step);
        }
    }

    private @Nullable String work(PlacedControl placed, View view) {
        Control control = placed.control();
        if (control instanceof Control.Button button) {
            return button.name();
        } else if (control instanceof Control.Confirm confirm) {
            draft = new Draft.Answer(placed, confirm.name(), false);
        } else if (control instanceof Control.Menu menu) {
            open(view.screens().openable(menu.screen()), view, /* withFocus= */ focus != null);
        } else if (control instanceof Control.Switch toggle) {
            String opposite = Switches.opposite(view.value(toggle.key()));
            if (opposite != null) {
                actions.change(display, toggle.key(), opposite);
            }
        } else if (control instanceof Control.Choice choice) {
            draft = Draft.Word.open(placed, choice, view.value(choice.key()));
        } else if (control instanceof Control.Stepper stepper) {
            draft = Draft.Amount.open(placed, stepper, view.value(stepper.key()));
        } else {
            back();
        }
        return null;
    }

    private @Nullable String confirm(Draft confirmed) {
        draft = null;
        if (confirmed instanceof Draft.Edit edit) {
            actions.change(display, edit.setting().key(), edit.text());
        }
        return confirmed instanceof Draft.Answer answer && answer.yes() ? answer.button() : null;
    }

    private void open(@Nullable ScreenSpec screen, View view, boolean withFocus) {
        if (screen == null) {
            return;
        }
        // Menus that lead to each other would nest without end, so one that is open already is returned to.
        while (menus.stream().anyMatch(opened -> opened.screen().equals(screen.name()))) {
            close(menus.pop());
        }
        menus.push(new Opened(screen.name(), focus));
        List<PlacedControl> controls = screen.controls(view.screens().readings(screen));
        focus = withFocus && !controls.isEmpty() ? controls.get(0) : null;
    }

    private void close(Opened menu) {
        focus = menu.from();
        draft = null;
    }

    /** Gives the focus to the first of the screen's own controls on this page. Returns whether there is one. */
    private boolean focusOnPage(View view) {
        List<PlacedControl> own = view.controls();
        focus = view.targets().stream()
                .map(Target::control)
                .filter(own::contains)
                .findFirst()
                .orElse(null);
        return focus != null;
    }
}
