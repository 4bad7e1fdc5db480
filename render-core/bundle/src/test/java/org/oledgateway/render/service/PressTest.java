package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Frame;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.schedule.DisplaySelector;

/** A press does what was under the finger, or nothing. */
class PressTest extends RigTest {
    private Hands hands;

    @BeforeEach
    void connect() {
        hands = twoButtons(rig, Hands.Kind.TOUCH);
    }

    private static Hands twoButtons(Rig rig, Hands.Kind kind) {
        rig.display("front", "module=MONO");
        rig.screen("a", "row.1={button setpoint Setpoint}", "duration=2s");
        rig.screen("b", "row.1={button reset Reset}", "duration=2s");
        rig.screen("alarm", "row.1={button mute Mute}", "when=hot", "priority=1");
        return new Hands(rig, kind);
    }

    @Test
    void aFingerHoldsTheTurnAndAFirmPressCounts() {
        Frame rest = rig.mono.frame;
        hands.down(64, 32);
        assertNotNull(hands.sees().interaction().pressed());
        assertNotEquals(rest, rig.mono.frame);
        rig.clock.advance(5_000);
        hands.up();
        assertEquals("tap setpoint", hands.events());
        assertEquals(rest, rig.mono.frame);

        rig.clock.advance(9_000);
        assertEquals("a", hands.sees().screen());
        rig.clock.advance(1_500);
        assertEquals("b", hands.sees().screen());
    }

    @Test
    void aScreenThatComesUnderTheFingerTakesNoPress() {
        hands.down(64, 32);
        rig.set("hot", "1");
        hands.up();
        hands.down(64, 32);
        rig.set("hot", "0");
        rig.set("hot", "1");
        hands.up();

        assertEquals("", hands.events());
    }

    @Test
    void anAlertThatEndsOrComesUnderTheFingerTakesNoPress() {
        rig.content.alert(null, "Brief", Duration.ofMillis(100));
        hands.down(64, 32);
        rig.clock.advance(200);
        hands.up();
        hands.down(64, 32);
        rig.content.alert(null, "Unread", null);
        hands.up();
        assertEquals("", hands.events());

        hands.read();
        hands.down(64, 32);
        rig.content.alert(null, "Unread", null);
        hands.up();
        assertEquals("dismiss Unread", hands.events());
    }

    @Test
    void aDisplayThatIsNotLitTakesNoPress() {
        rig.mono.plugged = false;
        rig.clock.advance(2_100);
        hands.down(64, 32);
        hands.up();
        hands.down(64, 32);
        rig.mono.plugged = true;
        rig.clock.advance(3_000);
        hands.up();

        assertEquals("", hands.events());
        rig.mono.plugged = false;
        rig.clock.advance(2_100);
        assertHas(
                "front is offline",
                assertThrows(IllegalArgumentException.class, () -> rig.devices.press(null, Key.SELECT))
                        .getMessage());
    }

    @Test
    void aFingerThatNeverLiftsNeitherPressesNorKeepsThePanelLit() {
        rig.care("sleep.after=1m");
        for (int second = 0; second < 65; second++) {
            hands.down(64 + second % 2, 32);
            rig.clock.advance(1_000);
        }
        assertFalse(rig.mono.look.on());
        hands.up();

        assertEquals("", hands.events());
    }

    @Test
    void aPanelThatIsDarkForWantOfAPictureTakesNoPress() {
        rig.gateway.services.commands().put(this, DisplaySelector.ALL, new Body.Image(null), null);
        rig.gateway.wakeAndAwait(DisplaySelector.ALL);
        rig.clock.advance(100);
        assertFalse(rig.mono.look.on());

        rig.gateway.services.commands().put(this, DisplaySelector.ALL, null, null);
        hands.down(64, 32);
        hands.up();

        assertTrue(rig.mono.look.on());
        assertEquals("", hands.events());
    }

    /** The oracle knows only the glass: every frame that the panel held between down and up, and its outages. */
    @Property(tries = 120, seed = "20261220")
    void aButtonFiresOnlyIfItWasLitUnderTheFingerFromDownToUp(
            @ForAll @Size(min = 10, max = 40) List<@IntRange(max = 99) Integer> steps, @ForAll boolean byKey)
            throws IOException {
        try (var scratch = new Scratch()) {
            Rig mixed = scratch.rig;
            Hands person = twoButtons(mixed, byKey ? Hands.Kind.ENCODER : Hands.Kind.TOUCH);
            mixed.care("shift=off", "sleep.after=20s");
            Map<Frame, String> buttons = looksOfButtons(mixed, person);
            List<Frame> lit = new ArrayList<>();
            mixed.mono.onGlass = frame -> lit.add(frame);
            boolean down = false;
            for (int step : steps) {
                int fired = taps(mixed).size();
                switch (step % 10) {
                    case 0, 1, 2, 3 -> {
                        down = !down;
                        if (down) {
                            lit.clear();
                            lit.add(mixed.mono.look.on() ? mixed.mono.frame : null);
                        }
                        push(person, down);
                    }
                    case 4 -> mixed.clock.advance(3L * step * step);
                    case 5 -> mixed.content.alert(null, "Alert " + step % 3, Duration.ofMillis(10 + step * 20L));
                    case 6 -> mixed.set("hot", step < 50 ? "1" : "0");
                    case 7 -> mixed.mono.plugged = step > 30;
                    case 8 -> mixed.content.show(null, step < 50 ? "a" : "b");
                    default -> mixed.clock.advance(step * 3L);
                }
                for (String button : taps(mixed).subList(fired, taps(mixed).size())) {
                    assertTrue(step % 10 < 4 && !down, "it fired without a lift");
                    lit.subList(0, Math.max(1, lit.size() - 1))
                            .forEach(frame -> assertEquals(button, buttons.get(frame)));
                }
            }
        }
    }

    private static void push(Hands person, boolean down) {
        if (person.kind != Hands.Kind.TOUCH) {
            person.stroke(Key.SELECT, down ? Keypad.Action.DOWN : Keypad.Action.UP);
        } else if (down) {
            person.down(64, 32);
        } else {
            person.up();
        }
    }

    /** Every frame in which a button is seen, at rest, in focus and pressed. */
    private static Map<Frame, String> looksOfButtons(Rig rig, Hands person) {
        Map<Frame, String> looks = new HashMap<>();
        Map.of("a", "setpoint", "b", "reset", "alarm", "mute").forEach((screen, button) -> {
            rig.content.show(null, screen);
            for (int push = 0; push < 4; push++) {
                looks.put(rig.mono.frame, button);
                push(person, push % 2 == 0);
            }
        });
        assertEquals(Set.of("setpoint", "reset", "mute"), Set.copyOf(taps(rig)));
        rig.content.clear(null);
        return looks;
    }

    private static List<String> taps(Rig rig) {
        return rig.devices.events().stream()
                .flatMap(event -> Stream.ofNullable((String) event.fields().get("button")))
                .toList();
    }
}
