package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.oledgateway.render.layout.Target;

/** A locked screen opens only to its code, by whichever way it is opened. */
class PinTest extends RigTest {
    private Hands fit(Hands.Kind kind) {
        rig.display("front", kind == Hands.Kind.TOUCH ? "module=MONO" : "module=LETTERS");
        rig.screen("home", "row.1=Home");
        rig.screen("service", "menu=true", "pin=0210", "row.1=Secret | {switch x}");
        return new Hands(rig, kind);
    }

    static void dial(Hands hands, String code) {
        for (int digit : code.chars().toArray()) {
            if (hands.kind == Hands.Kind.TOUCH) {
                hands.tap(Target.Part.DIGITS.get(digit - '0'));
            } else {
                hands.press("next ".repeat(digit - '0') + "select");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCodeOpensWithAnyInputAndLeavesNoTrace(Hands.Kind kind) {
        Hands hands = fit(kind);
        rig.content.show(null, "service");
        dial(hands, "0210");
        assertTrue(hands.find(Target.Part.CONTROL, "[x").isPresent());
        assertEquals(List.of(), rig.devices.touches());
        assertEquals("", hands.events());
    }

    @Test
    void digitsThatHaveBeenEnteredAreHiddenAndLeavingLocksAgain() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS);
        hands.press("select");
        dial(hands, "02");
        hands.press("next");
        assertEquals("PIN **1-| ◀ 1 ▶  ", rig.letters.text());
        hands.press("select select back select");
        assertEquals("PIN _---| ◀ 0 ▶  ", rig.letters.text());
        hands.press("back");
        assertEquals("Home", rig.words());
    }

    @Test
    void aMisspeltKeyLocksAllTheSame() {
        fit(Hands.Kind.FOUR_KEYS);
        for (String key : List.of("pim", "PINCODE", "pi")) {
            rig.screen(key, "menu=true", key + "=4711", "row.1=Secret");
            rig.content.show(null, key);
            assertHas("PIN", rig.words());
            assertHas("unknown key", rig.problems());
            assertEquals(Map.of("menu", "true", "pin", "4711", "row.1", "Secret"), settingsOf(key));
        }
        rig.screen("open", "menu=true", "priorty=100", "row.1=Open");
        rig.content.show(null, "open");
        assertEquals("Open", rig.words());
    }

    @Test
    void aScreenTellsOfItsPinForAsLongAsThatHolds() {
        fit(Hands.Kind.FOUR_KEYS);
        rig.screen("service", "menu=true", "row.1={broken");
        assertEquals("0210", settingsOf("service").get("pin"));
        rig.screen("service", "menu=true", "row.1=Open");
        assertEquals(Map.of("menu", "true", "row.1", "Open"), settingsOf("service"));
    }

    private Map<String, String> settingsOf(String name) {
        return rig.content.screens().stream()
                .filter(screen -> screen.name().equals(name))
                .findFirst()
                .orElseThrow()
                .settings();
    }

    @Test
    void fromTheThirdWrongTryTheWaitGrows() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS);
        hands.press("select");
        for (int tries = 0; tries < 2; tries++) {
            dial(hands, "0000");
            assertEquals("Wrong / PIN", rig.words());
            rig.clock.advance(3_100);
        }
        for (int seconds : List.of(30, 60)) {
            dial(hands, "0000");
            assertEquals("Wait " + seconds + "s", rig.words());
            rig.clock.advance(1_000L * seconds - 4_500);
            hands.press("select");
            assertEquals("Wait 5s", rig.words());
            rig.clock.advance(5_000);
            hands.press("select");
        }
        dial(hands, "0210");
        assertHas("Secret", rig.words());
    }

    @Test
    void anotherPinLocksAnOpenScreenAndWhatLiesBehindIt() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS);
        rig.screen("service", "menu=true", "pin=0210", "row.1={menu sub Sub}");
        rig.screen("sub", "menu=true", "row.1=Inner");
        hands.press("select");
        dial(hands, "0210");
        hands.press("select");
        assertEquals("Inner", rig.words());
        rig.screen("service", "menu=true", "pin=999", "row.1={menu sub Sub}");
        assertEquals("PIN _-- / < 0 >", rig.words());
    }

    @Test
    void aLockedScreenTakesNoTurnAndAWrongPinIsNotQuoted() {
        fit(Hands.Kind.FOUR_KEYS);
        rig.screen("top", "priority=9", "pin=4711", "row.1=Secret");
        rig.screen("top", "priority=9", "pin=47a11", "row.1=Secret");
        assertEquals("Home", rig.words());
        assertEquals("screen top: pin: expected 3 to 8 digits, or off", rig.problems());
    }
}
