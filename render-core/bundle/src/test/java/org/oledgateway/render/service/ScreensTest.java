package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;

class ScreensTest extends RigTest {
    @Test
    void aNewTextBeginsAtItsStartAndNewDigitsDoNot() {
        rig.display("front", "module=LETTERS");
        rig.screen("s", "row.1={word}{n}", "row.2=x");
        rig.set("n", "1");
        rig.set("word", "Compressorfault");
        rig.clock.advance(1_600);
        rig.set("n", "2");
        assertEquals("mpressor / x", rig.words());
        rig.set("word", "Evaporatorfrozen");
        assertEquals("Evaporat / x", rig.words());
    }

    @Test
    void blinkingStopsWhileThePanelSleeps() {
        rig.display("front", "module=LETTERS");
        rig.care("sleep.after=5s", "probe=off");
        rig.screen("s", "row.1={blink if missing(t)} Hot");
        rig.clock.advance(700);
        assertEquals("", rig.words());
        rig.clock.advance(10_000);
        long runs = rig.clock.runs;
        rig.clock.advance(20_000);
        assertTrue(rig.clock.runs - runs < 20, rig.clock.runs - runs + " runs");
    }

    @BeforeEach
    void connect() {
        rig.display("front", "module=LETTERS");
    }

    private String top() {
        return rig.letters.text().substring(0, 8).strip();
    }

    private List<String> topEvery(long millis, int count) {
        List<String> seen = new ArrayList<>();
        rig.clock.advance(millis / 2);
        while (seen.size() < count) {
            seen.add(top());
            rig.clock.advance(millis);
        }
        return seen;
    }

    @Test
    void screensOfTheHighestPriorityTakeTurnsByName() {
        rig.screen("a", "row.1=A", "duration=5s");
        rig.screen("c", "row.1=C", "duration=10s");
        rig.screen("b", "row.1=B", "duration=5s");
        rig.screen("low", "row.1=Low", "priority=-1");

        assertEquals(List.of("A", "B", "C", "C", "A"), topEvery(5_000, 5));
    }

    @Test
    void aTurnLastsUntilEveryPageHasBeenUp() {
        rig.screen("a", "row.1=1", "row.2=2", "row.3=3", "row.4=4", "row.5=5", "duration=1s");
        rig.screen("b", "row.1=B", "duration=2s");

        assertEquals(List.of("1", "3", "5", "B", "1"), topEvery(2_000, 5));
    }

    @Test
    void aConditionBringsAScreenForwardAndBack() {
        rig.screen("calm", "row.1=Calm");
        rig.screen("hot", "row.1=Hot", "priority=5", "when=flow > 80");

        rig.set("flow", "81");
        assertEquals("Hot", top());
        rig.set("flow", "60");
        assertEquals("Calm", top());
    }

    @Test
    void showGoesToAScreenForOneTurn() {
        rig.screen("a", "row.1=A");
        rig.screen("low", "row.1=Low", "priority=-1", "duration=4s");
        rig.text("Text");
        rig.content.show(null, "low");

        assertEquals(List.of("Low", "A", "A"), topEvery(4_000, 3));
    }

    @Test
    void aShowThatIsOverIsNotReplayedOnTheNextPanel() throws IOException {
        rig.screen("home", "row.1=Home");
        rig.screen("hot", "row.1=Hot", "priority=1", "when=t > 80", "duration=3s");
        rig.content.show(null, "hot");
        rig.clock.advance(4_000);
        rig.devices.swap("front", "TWIN", Map.of());

        assertEquals("Home    |        ", rig.twin.text());
    }

    @Test
    void aScreenThatWasAskedForGivesWayToANewAlarm() {
        rig.screen("home", "row.1=Home", "duration=off");
        rig.screen("hot", "row.1=Hot", "priority=1", "when=t > 80");
        rig.content.show(null, "home");
        rig.set("t", "99");
        assertEquals("Hot", top());

        rig.content.show(null, "home");
        rig.set("t", "98");
        assertEquals("Home", top());
    }

    @Test
    void aTrendTakesADecimalCommaAndSkipsWords() {
        rig.screen("a", "row.1={trend point}", "row.2={trend comma}");
        for (String number : List.of("1.5", "n/a", "3.5", "2.5")) {
            rig.set("point", number);
            rig.set("comma", number.replace('.', ','));
        }
        List<Cell> cells = ((Cells) rig.letters.frame).cells();

        assertTrue(cells.stream().distinct().count() > 2);
        assertEquals(cells.subList(0, 8), cells.subList(8, 16));
    }

    @Test
    void aWrongRowIsNamedAndTheLastGoodVersionStays() {
        rig.screen("boiler", "row.1=Good");
        rig.screen("boiler", "row.1=New", "row.2={bar");

        assertEquals("Good", top());
        assertHas("screen boiler: row.2", rig.problems());
    }

    @Test
    void aScreenForAnUnknownDisplayIsReported() {
        rig.screen("lost", "row.1=x", "display=fornt");

        assertHas("screen lost: display = 'fornt'", rig.problems());
        assertEquals("dark", rig.letters.text());
    }

    @Test
    void aValueDoesNotOutliveItsOwnLifetimeOrTheScreens() {
        rig.screen("s", "row.1=a|{a}", "row.2=b|{b}", "lifetime=10s");
        rig.values.set("a", "1", Duration.ofSeconds(5));
        rig.set("b", "2");
        assertEquals("a      1|b      2", rig.letters.text());

        rig.clock.advance(5_100);
        assertEquals("a      -|b      2", rig.letters.text());
        rig.clock.advance(5_000);
        assertEquals("a      -|b      -", rig.letters.text());
        assertEquals(Map.of("b", "2"), rig.values.all());
    }

    @Test
    void aListThatIsStaleIsNotCountedAsEmpty() {
        rig.screen("s", "row.1=n|{count(alarms)}", "row.2={if count(alarms) = 0} Clear", "lifetime=1s");
        rig.values.accept(Map.of("alarms", "[\"Fire\"]"), null);
        rig.content.flush();
        assertEquals("n      1|        ", rig.letters.text());

        rig.clock.advance(1_100);
        assertEquals("n      -|        ", rig.letters.text());

        rig.values.accept(Map.of("alarms", "[]"), null);
        rig.content.flush();
        assertEquals("n      0|Clear   ", rig.letters.text());
    }

    @Test
    void aFloodOfValuesIsMergedAndTheLastIsShown() {
        rig.screen("s", "row.1={n}");
        int before = rig.letters.shows;
        for (int n = 1; n <= 10_000; n++) {
            rig.values.set("n", Integer.toString(n), null);
            rig.clock.advance(n % 10 == 0 ? 1 : 0);
        }
        rig.clock.advance(50);

        assertEquals("10000", top());
        assertTrue(rig.letters.shows - before <= 52, rig.letters.shows - before + " frames in a second");
    }

    @Test
    void theNewestAlertCoversAllAndTheOlderOneReturns() {
        rig.text("Text");
        rig.content.alert(null, "Long", Duration.ofSeconds(10));
        rig.content.alert(null, "Short", Duration.ofSeconds(2));
        assertHas("Short", rig.letters.text());
        rig.clock.advance(2_100);
        assertHas("Long", rig.letters.text());
        rig.clock.advance(8_000);
        assertEquals("Text", top());
    }

    @Test
    void limitsAreRefusedByName() {
        Values values = rig.values;
        assertRefused("1024 characters", () -> values.set("k", "x".repeat(1025), null));
        assertRefused("key = 'a b'", () -> values.set("a b", "1", null));
        for (int n = 0; n < Values.MOST; n++) {
            values.set("k" + n, "1", n == 0 ? Duration.ofSeconds(1) : null);
        }
        assertRefused("10000 values", () -> values.set("more", "1", null));
        rig.clock.advance(1_000);
        values.set("more", "1", null);
        assertRefused(
                "1000000 characters",
                () -> IntStream.range(1, 1_000).forEach(n -> values.set("k" + n, "x".repeat(1024), null)));
        assertRefused(
                "limit is 100",
                () -> IntStream.rangeClosed(0, 100).forEach(n -> rig.content.alert(null, "a" + n, null)));
    }

    @Test
    void aPreviewPagesAndNamesWrongRows() {
        Map<String, String> settings = Rig.pairs("row.1=1", "row.2=2", "row.3=3", "row.4={bar", "duration=4s");
        Content.Preview preview = rig.content.preview(settings, List.of(FakePanel.CHARACTERS), 6_500);

        assertEquals("3       ", ((Cells) preview.frames().get(0)).lines().get(0));
        assertEquals(Set.of("row.4"), preview.problems().keySet());
    }

    private static void assertRefused(String reason, Runnable action) {
        assertHas(
                reason,
                assertThrows(IllegalArgumentException.class, action::run).getMessage());
    }
}
