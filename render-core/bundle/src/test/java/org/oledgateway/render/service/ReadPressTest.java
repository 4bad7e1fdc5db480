package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.oledgateway.input.Key;
import org.oledgateway.render.layout.Target;

/** A press acts on what the person has read, or on nothing. */
class ReadPressTest extends RigTest {
    private Hands fit(Hands.Kind kind, String... settings) {
        rig.display("front", kind == Hands.Kind.TOUCH ? "module=MONO" : "module=LETTERS");
        rig.screen("s", settings);
        return new Hands(rig, kind);
    }

    @Test
    void aQuestionFollowsItsItem() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS, "row.1={each pumps} {.name} | {confirm . Stop}");
        rig.send("pumps", "[{'name': 'A'}, {'name': 'B'}]");
        hands.press("select select next");
        rig.send("pumps", "[{'name': 'Cooler'}, {'name': 'A'}, {'name': 'B'}]");
        assertEquals("A: Stop? / No >Yes", rig.words());
        hands.press("select");
        assertEquals("tap pumps.1", hands.events());
        Map<String, Object> fields = rig.devices.events().get(0).fields();
        assertEquals("A", fields.get("item"));
        assertTrue(rig.clock.wallMillis()
                        - Instant.parse((String) fields.get("time")).toEpochMilli()
                < 100);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {each l} {.name} {.t} °C | {confirm . Go} => [{'name':'Hall','t':19}] => [{'name':'Hall','t':20}] => tap l.0
            {each l} {.kind} {.id} | {confirm . Go} => [{'kind':'Fan','id':1}] => [{'kind':'Fan','id':2}] => ``
            {each l} {.name} | {confirm . Go} => [{'name':'Fan','id':1}] => [{'name':'Fan','id':2}] => ``
            {each l} {.name} | {confirm . Go} => [{'name':'Fan'},{'name':'Fan'}] => [{'name':'Fan'}] => ``
                        {each l} {.wing} | {.kind} | {confirm . Go} => [{'wing':'E','kind':'Fan'}] => [{'wing':'E','kind':'Pump'}] => ``
            {each l} {.} | {confirm . Go} => [17, 4] => [4, 17] => tap l.1
            {each l} {confirm . Go} => ['a', 'b'] => ['c', 'a', 'b'] => ``
            {each l} {.kind as 1=Pump, 2=Fan} | {confirm . Go} => [{'kind':1},{'kind':2}] => [{'kind':2},{'kind':1}] => ``
            {each l} {.t} | {confirm . Go} => {'hall':{'t':1}} => {'attic':{'t':5},'hall':{'t':2}} => tap l.hall
            {each l} {.wing} {.room} | {confirm . Go} => [{'wing':'E','room':101}] => [{'wing':'E','room':102}] => ``
            {each l} Zone {.zone} {.t} | {confirm . Go} => [{'zone':1,'t':19}] => [{'zone':2,'t':5},{'zone':1,'t':20}] => tap l.1
            {each l} {.kind} | {.name} {confirm . Go} => [{'kind':'Fan','name':'N'}] => [{'kind':'Fan','name':'S'}] => ``
            {each l} {.role} | {confirm . Go} => {'n':{'role':'lead'},'s':{'role':'spare'}} => {'n':{'role':'spare'},'s':{'role':'lead'}} => tap l.n
            {each l} {.t 0} | {confirm . Go} => [{'id':'x','t':1},{'id':'y','t':1}] => [{'id':'y','t':1},{'id':'x','t':2}] => tap l.1
            {each l} {.name} {.mode} | {confirm . Go} => [{'name':'A','mode':'heat'}] => [{'name':'A','mode':'idle'}] => tap l.0
            {each l} {confirm . Join {.ssid}} => [{'ssid':'A'}] => [{'ssid':'B'},{'ssid':'A'}] => tap l.1
            Next | {l.0.name} {confirm l.0 Go} => [{'name':'Pump'}] => [{'name':'Fan'}] => ``
            {l.0.name} | {confirm first Go} => [{'name':'Pump'}] => [{'name':'Fan'}] => ``
            """)
    void anItemIsKnownByWhatNamesIt(String row, String before, String after, String events) {
        Hands hands = fit(Hands.Kind.FOUR_KEYS, "row.1=" + row);
        rig.send("l", before);
        hands.press("select select next");
        rig.send("l", after);
        hands.press("select");
        assertEquals(events, hands.events());
    }

    @Test
    void aDoubleTapAnswersNoQuestion() {
        Hands hands = fit(Hands.Kind.TOUCH, "row.1={confirm wipe Reset}");
        hands.tap("wipe");
        rig.clock.advance(400);
        hands.down(hands.find(Target.Part.ACCEPT, "").orElseThrow());
        rig.clock.advance(300);
        hands.up();
        assertEquals("", hands.events());
        hands.tap(Target.Part.ACCEPT);
        assertEquals("tap wipe", hands.events());
    }

    @Test
    void anAlertThatHasJustComeTakesOnlyACommandsKey() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS, "row.1=Home");
        rig.content.alert(null, "Gas", null);
        rig.clock.advance(450);
        hands.hold(Key.SELECT, 300);
        assertEquals("", hands.events());
        hands.hold(Key.SELECT, 50);
        rig.content.alert(null, "Oil", null);
        rig.press("select");
        assertEquals("dismiss Gas, dismiss Oil", hands.events());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"{number k 40..80}; 95; < 95 >", "{number k 40..80}; ''; < - >", "{choice k a, b}; c; < c >"})
    void lookingChangesNothing(String control, String value, String shown) {
        Hands hands = fit(Hands.Kind.FOUR_KEYS, "row.1=K | " + control);
        rig.set("k", value);
        hands.press("select select");
        assertEquals("K / " + shown, rig.words());
        hands.press("select");
        assertEquals("", hands.events());
        assertNull(hands.sees().interaction().dialog());
    }

    @Test
    void aConfirmationCountsOnlyForWhatWasOnTheGlass() {
        Hands hands = fit(Hands.Kind.ENCODER, "row.1={number k 0..99}");
        rig.set("k", "10");
        hands.press("select select next");
        rig.letters.onGlass = frame -> {
            rig.letters.onGlass = later -> {};
            hands.press("next next next select");
        };
        hands.press("next");
        assertEquals("", hands.events());
        hands.press("select");
        assertEquals("k=15", hands.events());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            Cellar | {t 0} °C {number k 5..30} => select select => Cellar
            Cellar {bar t} {t} {number k 5..30} => select select => Cellar
            Z | Lo {number j 1..9} Hi {number k 1..9} => select next select => Z Hi
            Lo {number j 1..9} Hi {number k 1..9} => select next select => Hi
            {each l} {.name} | {.t} {confirm . Go} => select select => Al: Go?
            """)
    void aDialogIsHeadedByItsRowsLabel(String row, String keys, String heading) {
        fit(Hands.Kind.FOUR_KEYS, "row.1=" + row);
        rig.set("t", "12");
        rig.send("l", "[{'name': 'Al', 't': 12}]");
        rig.press(keys);
        assertEquals(heading, rig.words().split(" / ", -1)[0]);
    }

    @Test
    void anEditStartsFromTheLastKnownValue() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS, "row.1={number k 0..30}", "lifetime=1s");
        rig.set("k", "7");
        rig.clock.advance(2_000);
        hands.press("select select next select");
        assertEquals("k=8", hands.events());
    }

    @Test
    void selectReachesAButtonOnALaterPage() {
        Hands hands = fit(Hands.Kind.FOUR_KEYS, "title=Hot", "row.1={big t}", "row.2=Hall", "row.3={button ack OK}");
        rig.screen("setup", "menu=true", "row.1={number limit 1..9}");
        hands.press("select select");
        assertEquals("tap ack", hands.events());
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_KEYS", "ONE_BUTTON"})
    void keysReachEveryPageOfAMenu(Hands.Kind kind) {
        Hands hands = fit(
                kind, "menu=true", "row.1={button a}", "row.2=1", "row.3=2", "row.4=3", "row.5=4", "row.6={button b}");
        hands.press("select next");
        assertEquals("2 / 3", rig.words());
        hands.press("next select");
        assertEquals("tap b", hands.events());
        hands.press(kind == Hands.Kind.ONE_BUTTON ? "next next select" : "previous previous select");
        assertEquals("tap b, tap a", hands.events());
    }
}
