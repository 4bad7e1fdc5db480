package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.layout.Target;
import org.oledgateway.touch.TouchEvent;

class ControlsTest extends RigTest {
    static void setUpMenus(Rig rig, String module) {
        rig.display("front", "module=" + module);
        rig.screen("home", "row.1=Home");
        rig.screen(
                "setup",
                "menu=true",
                "priority=1",
                "row.1=Target | {number target 5..30 step 0.5}",
                "row.2=Pump | {switch pump}",
                "row.3={menu more More}");
        rig.screen(
                "more", "menu=true", "row.1=Mode | {choice mode auto, manual, off}", "row.2={confirm reboot Reboot}");
        Map.of("target", "21.0", "pump", "off", "mode", "auto").forEach(rig::set);
    }

    private Hands fit(Hands.Kind kind) {
        setUpMenus(rig, kind == Hands.Kind.TOUCH ? "MONO" : "LETTERS");
        return new Hands(rig, kind);
    }

    private Hands editing(String control, String value, Hands.Kind kind) {
        Hands hands = fit(kind);
        rig.screen("setup", "menu=true", "priority=1", "row.1=" + control);
        rig.set("k", value);
        if (kind == Hands.Kind.TOUCH) {
            holdBeside(hands);
            hands.tap("[k");
        } else {
            hands.press("select select");
        }
        return hands;
    }

    private void holdBeside(Hands hands) {
        hands.down(1, 1);
        rig.clock.advance(700);
        hands.up();
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_KEYS", "ENCODER", "ONE_BUTTON"})
    void oneMenuWorksWithAnyKeys(Hands.Kind kind) {
        Hands hands = fit(kind);

        hands.press("select select next next");
        assertHas("22.0", rig.letters.text());
        assertEquals("", hands.events());
        hands.press("select next select next select select next select next select next select");

        assertEquals("target=22.0, pump=on, mode=manual, tap reboot", hands.events());
        assertEquals("22.0", rig.values.all().get("target"));
        hands.press(kind == Hands.Kind.ONE_BUTTON ? "next select next select" : "back back");
        assertEquals("Home    |        ", rig.letters.text());
    }

    @Test
    void theSameMenuWorksByTouch() {
        Hands hands = fit(Hands.Kind.TOUCH);

        holdBeside(hands);
        hands.tap("target");
        List.of(Target.Part.MORE, Target.Part.MORE, Target.Part.MORE, Target.Part.LESS, Target.Part.ACCEPT)
                .forEach(hands::tap);
        hands.tap("pump");
        hands.tap("More");
        hands.tap("mode");
        hands.tap(Target.Part.MORE);
        hands.tap(Target.Part.REJECT);
        hands.tap("reboot");
        hands.tap(Target.Part.REJECT);
        hands.tap("reboot");
        hands.tap(Target.Part.ACCEPT);
        hands.tap("Back");
        hands.tap("Back");

        assertEquals("target=22.0, pump=on, tap reboot", hands.events());
        assertEquals("home", hands.sees().screen());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{number k 5..30 step 0.5}; 29.5; next next next; 30.0",
                "{number k 5..30 step 0.5}; 21.3; next; 21.5",
                "{number k 5..30 step 0.5}; 21.3; previous; 21.0",
                "{number k 5..30 step 4}; 99; next; 29",
                "{number k -5..5}; ''; previous; -1",
                "{number k 0..1 step 0.1}; 0.1; next next; 0.3",
                "{number k 5..30}; 20 °C; next; 21",
                "{choice k a, b, c}; B; next next; c",
                "{choice k a, b, c}; other; previous; a"
            })
    void anEditStepsAndStopsAtTheEnds(String control, String value, String keys, String result) {
        Hands hands = editing(control, value, Hands.Kind.FOUR_KEYS);

        hands.press(keys + " select");

        assertEquals("k=" + result, hands.events());
    }

    @Test
    void withOneButtonStepsGoRound() {
        Hands hands = editing("{number k 5..7}", "6", Hands.Kind.ONE_BUTTON);

        hands.press("next next select");

        assertEquals("k=5", hands.events());
    }

    @ParameterizedTest
    @CsvSource({"true,k=false", "OFF,k=ON", "Yes,k=No", "0,k=1", "1.0,k=0", "'',k=true", "unavailable,''"})
    void aSwitchKeepsItsSpelling(String value, String events) {
        assertEquals(events, editing("{switch k}", value, Hands.Kind.FOUR_KEYS).events());
    }

    @ParameterizedTest
    @CsvSource({"FOUR_KEYS,0..100,20,30", "FOUR_KEYS,0..100000,150,900", "TOUCH,0..100,20,30", "TOUCH,0..1000,100,200"})
    void aHeldKeyOrFingerRepeatsAndALongRangeSpeedsUp(Hands.Kind kind, String range, int least, int most) {
        Hands hands = editing("{number k " + range + "}", "0", kind);

        if (kind == Hands.Kind.TOUCH) {
            hands.down(hands.find(Target.Part.MORE, "").orElseThrow());
            rig.clock.advance(3_400);
            hands.up();
            hands.tap(Target.Part.ACCEPT);
        } else {
            hands.hold(Key.NEXT, 3_400);
            hands.press("select");
        }

        int reached = Integer.parseInt(rig.values.all().get("k"));
        assertTrue(reached >= least && reached <= most, "it reached " + reached);
    }

    @Test
    void aQuickTurnLosesNoStep() {
        Hands hands = editing("{number k 0..1000}", "0", Hands.Kind.ENCODER);

        IntStream.range(0, 150)
                .forEach(detent -> hands.keypad.strokes.add(new Keypad.Stroke(Key.NEXT, Keypad.Action.STEP)));
        rig.clock.advance(100);
        hands.press("select");

        assertEquals("k=150", hands.events());
    }

    @Test
    void aValueFromOutsideSurvivesAnEditThatIsNotConfirmed() {
        Hands hands = editing("{number k 0..99}", "10", Hands.Kind.FOUR_KEYS);
        hands.press("next");
        rig.set("k", "50");
        assertHas("11", rig.letters.text());

        rig.clock.advance(30_000);

        assertEquals("Home    |        ", rig.letters.text());
        assertEquals(List.of("50", ""), List.of(rig.values.all().get("k"), hands.events()));
    }

    @Test
    void anEditGoesOnAfterASwap() throws IOException {
        Hands hands = editing("{number k 0..99}", "10", Hands.Kind.ENCODER);
        hands.press("next");

        rig.devices.swap("front", "MONO", Map.of());
        hands.press("next select");

        assertEquals("k=12", hands.events());
    }

    @Test
    void underAnAlertOnlySelectActsAndItEndsTheAlert() {
        Hands hands = editing("{number k 0..99}", "10", Hands.Kind.FOUR_KEYS);
        rig.content.alert(null, "Leak", null);
        rig.content.alert(null, "Fire", null);

        hands.press("next back select previous select next select");
        assertEquals("dismiss Fire, dismiss Leak, k=11", hands.events());
    }

    @Test
    void theKeyThatWakesDoesNothingElseEvenIfItIsHeld() {
        Hands hands = fit(Hands.Kind.ONE_BUTTON);
        rig.care("sleep.after=5s");
        rig.clock.advance(6_000);

        hands.press("select");

        assertEquals("Home    |        ", rig.letters.text());
    }

    @Test
    void theFocusDoesNotMoveToAnotherControlWhenItsRowGoes() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS);
        rig.screen("setup", "menu=true", "priority=1", "row.1={if pump} {button stop}", "row.2={button wipe}");
        rig.set("pump", "on");
        hands.press("select");

        rig.set("pump", "off");
        hands.press("select");

        assertEquals("", hands.events());
    }

    @Test
    void anAlarmsScreenClosesTheMenuAndDiscardsTheEdit() {
        Hands hands = editing("{number k 0..99}", "10", Hands.Kind.FOUR_KEYS);
        rig.screen("hot", "row.1=Hot", "priority=5", "when=t > 80");

        rig.set("t", "99");
        assertEquals("Hot     |        ", rig.letters.text());
        hands.press("select");

        assertEquals("", hands.events());
    }

    @Test
    void aScreenWithoutControlsIsPagedAndLeftWithOneButton() {
        Hands hands = fit(Hands.Kind.ONE_BUTTON);
        rig.screen("setup", "menu=true", "priority=1", "row.1={menu about About}");
        rig.screen("about", "menu=true", "row.1=1", "row.2=2", "row.3=3");

        hands.press("select select next");
        assertEquals("3       |        ", rig.letters.text());
        hands.press("select");

        assertEquals("setup", hands.sees().screen());
    }

    @Test
    void aCommandsKeyWorksWithNoInputFitted() {
        setUpMenus(rig, "LETTERS");

        Stream.of("select", "previous", "select", "next", "select", "select", "select", "next", "select")
                .forEach(word -> rig.devices.press(null, Key.of(word)));

        assertEquals(
                List.of("reboot"),
                rig.devices.touches().stream().map(TouchEvent::button).toList());
    }

    @Test
    void keysThatFailWhileDownPressNothingAndComeBack() {
        Hands hands = fit(Hands.Kind.ENCODER);
        hands.press("select next");
        hands.stroke(Key.SELECT, Keypad.Action.DOWN);
        hands.keypad.plugged = false;
        rig.clock.advance(50);
        assertHas("unplugged", rig.status("keys").problem());
        hands.keypad.plugged = true;
        rig.clock.advance(1_000);
        hands.stroke(Key.SELECT, Keypad.Action.UP);
        assertEquals("", hands.events());

        hands.press("select");
        assertEquals("pump=on", hands.events());
        assertEquals(DeviceStatus.Kind.KEYS, rig.status("keys").kind());
    }

    @Test
    void withNoInputAScreenOfButtonsTakesNoTurn() {
        rig.display("front", "module=LETTERS");
        rig.screen("a", "row.1=A", "duration=2s");
        rig.screen("b", "row.1={button b}", "duration=2s");

        for (int second = 0; second < 10; second++) {
            assertEquals("A       |        ", rig.letters.text());
            rig.clock.advance(1_000);
        }
    }
}
