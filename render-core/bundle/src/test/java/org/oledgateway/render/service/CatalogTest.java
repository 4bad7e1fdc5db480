package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Content;
import org.oledgateway.content.Content.Draft;
import org.oledgateway.content.Content.Preview;
import org.oledgateway.content.Screen;
import org.oledgateway.display.Cells;

/** Which screens are published, within what budget, and what is reported about them. */
class CatalogTest extends RigTest {
    private record Changing(String name, Map<String, String> settings) implements Screen {}

    private List<String> names() {
        return rig.content.screens().stream().map(Content.ScreenStatus::name).toList();
    }

    private static String[] trends(int screen) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(row -> IntStream.range(0, 20)
                        .mapToObj(column -> "{trend k" + screen + "." + row + "." + column + "}")
                        .collect(Collectors.joining("", "row." + row + "=", "")))
                .toArray(String[]::new);
    }

    @Test
    void aScreenLeavesWithItsServiceThoughItsEqualsHasChanged() {
        var screen = new Changing("tank", new HashMap<>(Map.of("row.1", "full")));
        rig.gateway.screens.putGuarded(screen);
        rig.clock.advance(10);
        screen.settings().put("row.1", "empty");
        rig.gateway.screens.putGuarded(screen);
        rig.clock.advance(10);
        assertEquals(List.of("tank"), names());

        screen.settings().put("row.1", "gone");
        rig.gateway.screens.remove(screen);
        assertEquals(List.of("built-in"), names());
    }

    @Test
    void neitherAnEmptyScreenNorAMenuDisplacesTheBuiltInOne() {
        rig.display("front", "module=LETTERS");
        rig.screen("new", "priority=5");
        rig.screen("setup", "menu=true", "row.1={switch pump}");
        assertEquals(List.of("new", "setup", "built-in"), names());
        assertHas("takes no turn", rig.content.screens().get(0).notes().get(0));

        rig.screen("other", "row.1=Other");
        rig.clock.advance(25_000);
        assertEquals("Other   |        ", rig.letters.text());
    }

    @Test
    void aScreenBeyondTheBudgetIsRefusedBeforeItIsSavedAndShownOnceThereIsRoom() {
        int count = 0;
        while (rig.content.check("s" + count, Rig.pairs(trends(count))).isEmpty()) {
            rig.screen("s" + count, trends(count));
            assertTrue(++count < 50, "no limit was met");
        }
        assertEquals("", rig.problems());
        assertHas("no room", rig.content.check("late", Rig.pairs(trends(count))).get(""));
        assertEquals(Map.of(), rig.content.check("s0", Rig.pairs(trends(count))));

        rig.screen("late", trends(count));
        assertHas("screen late: no room", rig.problems());
        assertEquals(240 * count, rig.gateway.screens.history().size());

        rig.screen("s0", "row.1=small");
        rig.clock.advance(2_000);
        assertEquals("", rig.problems());
    }

    @Test
    void theScreenAfterTheLastIsRefusedBeforeItIsSaved() {
        for (int i = 0; i < 500; i++) {
            rig.gateway.screens.putTrusted(new Changing(
                    "s" + i, Map.of("title", "Pump " + i, "row.1", "Flow | {trend f" + i + "} {f 0.0} l/s")));
        }
        assertEquals("", rig.problems());
        assertEquals(Map.of("", "too many screens: the limit is 500"), rig.content.check("more", Map.of("title", "x")));
        assertEquals(Map.of(), rig.content.check("S7", Map.of("title", "x")));
    }

    @Test
    void notesComeFromTheFileTheRowsAndTheValues() {
        rig.screen("a", "row.1={rx/8} {tx}", ".oled.notes=title: a backslash");
        rig.set("tx", "1");
        assertEquals(
                List.of(
                        "title: a backslash",
                        "row.1: 'rx/8' is read as one key, which has no value; for a sum, write rx / 8",
                        "no value: rx/8"),
                rig.content.screens().get(0).notes());
        rig.set("rx/8", "1");
        assertEquals(List.of("title: a backslash"), rig.content.screens().get(0).notes());
    }

    @Test
    void aPreviewTakesSamplesAndAPageAndChangesNothing() {
        Map<String, String> settings = Map.of("row.1", "{a + b}", "row.2", "{each l} {.text}", "when", "a = 1 # on");
        Map<String, String> samples = Map.of("b", "2", "l.0.text", "one", "l.1.text", "two");
        rig.set("a", "1");
        Function<Integer, Preview> page =
                number -> rig.content.preview(new Draft(settings, samples, 0, number), List.of(FakePanel.CHARACTERS));

        assertEquals(
                List.of("3       ", "one     "), ((Cells) page.apply(0).frames().get(0)).lines());
        assertEquals("two     ", ((Cells) page.apply(1).frames().get(0)).lines().get(0));
        assertEquals(List.of(2), page.apply(0).pages());
        assertEquals(List.of("b", "l.0.text"), page.apply(0).missingKeys());
        assertEquals(Set.of("when"), page.apply(0).notes().keySet());
        assertEquals(Map.of("a", "1"), rig.values.all());
    }
}
