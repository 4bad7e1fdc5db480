package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.Key;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.text.Icons;

/** Whatever a person has done, with whichever input, the menus stay usable and nothing changes unconfirmed. */
class AnyInputTest {
    private static final List<String> CONTROLS =
            List.of("target", "pump", "More", "mode", "reboot", "ssid", "lan", "host");

    @Property(tries = 100, seed = "20261220")
    void everyControlCanBeReachedAndLeftAndOnlyAConfirmationChanges(
            @ForAll Hands.Kind kind,
            @ForAll boolean characters,
            @ForAll @Size(max = 30) List<@IntRange(max = 999) Integer> steps)
            throws IOException {
        try (var scratch = new Scratch()) {
            Rig rig = scratch.rig;
            ControlsTest.setUpMenus(rig, characters && kind != Hands.Kind.TOUCH ? "LETTERS" : "MONO");
            rig.screen(
                    "more",
                    "menu=true",
                    "row.1=Mode | {choice mode auto, 1=manual, off}",
                    "row.2={confirm reboot Reboot}",
                    "row.3={pick ssid from nets}",
                    "row.4={ip lan}",
                    "row.5={text host 3}");
            rig.send("nets", "['a', 'b']");
            var hands = new Hands(rig, kind);
            for (int step : steps) {
                Dialog before = hands.sees().interaction().dialog();
                List<ControlEvent> earlier = rig.devices.events();
                boolean confirms = act(rig, hands, step);
                for (ControlEvent event : rig.devices
                        .events()
                        .subList(earlier.size(), rig.devices.events().size())) {
                    checkConfirmed(event, confirms ? before : null, kind == Hands.Kind.TOUCH);
                }
            }
            for (String control : CONTROLS) {
                leave(hands);
                reach(rig, hands, control);
            }
            leave(hands);
        }
    }

    /** Does one arbitrary thing, and returns whether that was the input's way to confirm. */
    private static boolean act(Rig rig, Hands hands, int step) {
        if (step % 13 == 0) {
            rig.content.alert(null, "Alert", null);
        } else if (step % 13 == 1) {
            rig.set("target", Integer.toString(step % 40));
        } else if (hands.kind != Hands.Kind.TOUCH) {
            Key key = List.of(Key.SELECT, Key.NEXT, Key.SELECT, Key.NEXT, Key.PREVIOUS, Key.BACK)
                    .get(step % (hands.kind == Hands.Kind.ONE_BUTTON ? 2 : 6));
            hands.press(key.word());
            return key == Key.SELECT;
        } else if (step % 5 == 0) {
            hands.swipeLeft();
        } else {
            int x = step * 37 % 128;
            int y = step * 11 % 64;
            boolean accepts = hands.find(Target.Part.ACCEPT, "")
                    .filter(target -> target.contains(x, y))
                    .isPresent();
            hands.down(x, y);
            rig.clock.advance(step % 2 * 700L);
            hands.up();
            return accepts;
        }
        return false;
    }

    private static void checkConfirmed(ControlEvent event, Dialog confirmed, boolean byTouch) {
        if (event instanceof ControlEvent.Change change && !change.key().equals("pump")) {
            assertTrue(
                    confirmed instanceof Dialog.Edit edit && shows(edit, change.value()),
                    event + " after " + confirmed);
        } else if (event instanceof ControlEvent.Tap) {
            assertTrue(
                    confirmed instanceof Dialog.Question question && (question.yes() || byTouch),
                    event + " after " + confirmed);
        }
    }

    /** Whether the edit showed this value: by its word, or whole around the part that was being stepped. */
    private static boolean shows(Dialog.Edit edit, String value) {
        if (edit.whole().isEmpty()) {
            return edit.text().equals(value.equals("1") ? "manual" : value);
        }
        return edit.whole()
                .get(0)
                .replaceFirst("\\[(.+?)]", "$1")
                .replace(Icons.text("ok"), "")
                .equals(value);
    }

    /** Goes back to the turns by the input alone, long before the menus would close by themselves. */
    private static void leave(Hands hands) {
        for (int move = 0; move < 20 && !(isHome(hands) && hands.sees().alert() == null); move++) {
            Interaction state = hands.sees().interaction();
            if (hands.kind == Hands.Kind.TOUCH) {
                leaveByTouch(hands, state);
            } else if (hands.sees().alert() != null) {
                hands.press("select");
            } else if (hands.kind != Hands.Kind.ONE_BUTTON) {
                hands.press("back");
            } else if (state.dialog() instanceof Dialog.Question question) {
                hands.press(question.yes() ? "next" : "select");
            } else if (state.dialog() != null) {
                hands.hold(Key.NEXT, 3_100);
            } else {
                hands.press(PlacedControl.BACK.equals(state.focus()) ? "select" : "next");
            }
        }
        assertTrue(
                isHome(hands),
                () -> "stuck in " + hands.sees().screen() + ", " + hands.sees().interaction());
    }

    private static void leaveByTouch(Hands hands, Interaction state) {
        if (hands.sees().alert() != null) {
            hands.read();
            hands.down(64, 32);
            hands.up();
        } else if (state.dialog() != null) {
            hands.tap(Target.Part.REJECT);
        } else {
            hands.tap("Back");
        }
    }

    private static void reach(Rig rig, Hands hands, String control) {
        if (hands.kind == Hands.Kind.TOUCH) {
            hands.down(1, 1);
            rig.clock.advance(700);
            hands.up();
        } else {
            hands.press("select");
        }
        if (CONTROLS.indexOf(control) > CONTROLS.indexOf("More")) {
            work(hands, "More");
        }
        String events = hands.events();
        work(hands, control);
        Dialog dialog = hands.sees().interaction().dialog();
        switch (control) {
            case "pump" -> assertNotEquals(events, hands.events());
            case "More" -> assertEquals("more", hands.sees().screen());
            default -> assertTrue(dialog != null && Hands.isCalled(dialog.control(), control), control + ": " + dialog);
        }
    }

    private static void work(Hands hands, String control) {
        if (hands.kind == Hands.Kind.TOUCH) {
            hands.tap(control);
            return;
        }
        for (int move = 0;
                move < 8 && !Hands.isCalled(hands.sees().interaction().focus(), control);
                move++) {
            hands.press("next");
        }
        assertTrue(hands.find(Target.Part.CONTROL, control).isPresent(), control + " is not on the glass");
        hands.press("select");
    }

    private static boolean isHome(Hands hands) {
        return "home".equals(hands.sees().screen());
    }
}
