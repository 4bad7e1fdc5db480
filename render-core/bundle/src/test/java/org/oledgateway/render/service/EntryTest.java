package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oledgateway.display.Frame;
import org.oledgateway.input.Key;
import org.oledgateway.input.Keypad;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.screen.control.PanelWords;

/** Words, lists, addresses and texts are entered with any input, in the panel's language. */
class EntryTest extends RigTest {
    private Hands open(Hands.Kind kind, String control, String value, String... more) {
        rig.display("front", kind == Hands.Kind.TOUCH ? "module=MONO" : "module=LETTERS");
        rig.screen(
                "s",
                Stream.concat(Stream.of("row.1=K | " + control), Stream.of(more))
                        .toArray(String[]::new));
        rig.send("nets", "[{'ssid': 'Office'}, {'ssid': 'a, b'}, {'ssid': 'Office'}, {'ssid': 'Hall'}]");
        rig.set("k", value);
        var hands = new Hands(rig, kind);
        if (kind == Hands.Kind.TOUCH) {
            hands.tap("[k");
        } else {
            hands.press("select select");
        }
        return hands;
    }

    static Stream<Arguments> entries() {
        return Stream.of(
                        List.of("{switch k as Ein/Aus}", "OFF", "", "k=ON"),
                        List.of("{choice k 0=Off, 1=Eco, 2=\"Hot, dry\"}", "1.0", "next select", "k=2"),
                        List.of("{pick k from nets ssid}", "a, b", "next select", "k=Hall"),
                        List.of("{ip k}", "10.0.255.9/24", "select select next select next select", "k=10.0.0.10/24"),
                        List.of("{ip k}", "10.0.0.9", "select select select select", ""),
                        List.of("{text k}", "Aü", "next select select next select select", "k=Büa"),
                        List.of("{text k 2}", "", "next select next next select", "k=ab"),
                        List.of("{text k}", "ab", "select select select", ""))
                .flatMap(entry -> Stream.of(Hands.Kind.values()).map(kind -> Arguments.of(kind, entry)));
    }

    @ParameterizedTest
    @MethodSource("entries")
    void eachControlWorksWithEachInput(Hands.Kind kind, List<String> entry) {
        Hands hands = open(kind, entry.get(0), entry.get(1));
        for (String key : entry.get(2).isEmpty() ? new String[0] : entry.get(2).split(" ", -1)) {
            if (kind == Hands.Kind.TOUCH) {
                hands.tap(key.equals("next") ? Target.Part.MORE : Target.Part.ACCEPT);
            } else {
                hands.press(key);
            }
        }
        assertEquals(entry.get(3), hands.events());
        assertNull(hands.sees().interaction().dialog());
    }

    @Test
    void aPartSaysWhereItStands() {
        Hands hands = open(Hands.Kind.FOUR_KEYS, "{ip k}", "192.168.1.50");
        hands.press("select");
        assertEquals(" K 2/4  |◀ 168 ▶ ", rig.letters.text());
        rig.screen("s", "row.1=K | {text k}");
        hands.press("select select select select select select select select select");
        assertEquals("….168[.]| ◀ . ▶  ", rig.letters.text());
    }

    @Test
    void aLetterIsRubbedOutAndATextIsCutShort() {
        Hands hands = open(Hands.Kind.FOUR_KEYS, "{text k}", "xya");
        hands.press("select select previous previous select select");
        hands.press("select next select select");
        assertEquals("k=x, k=y", hands.events());
    }

    @Test
    void aPickFollowsItsListAndEndsIfItsChoiceGoes() {
        Hands hands = open(Hands.Kind.FOUR_KEYS, "{pick k from nets .ssid}", "Office");
        hands.press("next next");
        rig.send("nets", "[{'ssid': 'Hall'}, {'ssid': 'Yard'}]");
        hands.press("next");
        assertEquals("K / < Yard >", rig.words());
        rig.send("nets", "[{'ssid': 'Hall'}]");
        assertNull(hands.sees().interaction().dialog());
        assertEquals("", hands.events());
    }

    @Test
    void oneButtonShowsThatItWillConfirmAndDiscardsIfHeldOn() {
        Hands hands = open(Hands.Kind.ONE_BUTTON, "{number k 0..99}", "10");
        hands.press("next");
        Frame editing = rig.letters.frame;
        hands.stroke(Key.NEXT, Keypad.Action.DOWN);
        rig.clock.advance(700);
        assertNotEquals(editing, rig.letters.frame);
        rig.clock.advance(2_400);
        hands.stroke(Key.NEXT, Keypad.Action.UP);
        assertNull(hands.sees().interaction().dialog());
        assertEquals("", hands.events());
    }

    @Test
    void theLanguageGivesTheWordsAndTheCommaAndASiteMayGiveItsOwn() {
        Hands hands =
                open(Hands.Kind.FOUR_KEYS, "{number k 0..9 step 0.5}", "1.5", "row.2={confirm go Los}", "language=de");
        hands.press("next");
        assertEquals("K / < 2,0 >", rig.words());
        hands.press("select next select");
        assertEquals("k=2.0", hands.events());
        assertEquals("Los?    |▶Nein Ja", rig.letters.text());
        rig.care("words=Yes=Jo, no=Nö");
        rig.content.flush();
        assertEquals("Los? / >Nö Jo", rig.words());
        rig.care("words=maybe=Evtl");
        assertHas("words = 'maybe=Evtl': expected WORD=TEXT", rig.problems());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cs", "da", "de", "el", "es", "fi", "fr", "it", "ja", "ko", "nb", "no", "nl", "pl", "pt", "ru", "sv",
                "uk", "zh"
            })
    void eachLanguageHasEveryWord(String language) {
        PanelWords words = PanelWords.of(Locale.forLanguageTag(language));
        assertEquals(EnumSet.allOf(PanelWords.Word.class), words.texts().keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ip}", "{ip 0}", "{pick}", "{ip bytes}", "{text duration}", "{pick as 7=7}"})
    void theNewWordsStayKeys(String row) {
        rig.display("front", "module=LETTERS");
        rig.screen("s", "row.1=" + row);
        List.of("ip", "pick", "text").forEach(key -> rig.set(key, "7"));
        assertTrue(rig.words().startsWith("7"), rig.words());
    }
}
