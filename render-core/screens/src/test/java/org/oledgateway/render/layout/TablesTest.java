package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.MONO;
import static org.oledgateway.render.layout.Scenes.PANELS;
import static org.oledgateway.render.layout.Scenes.SIXTEEN;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lit;
import static org.oledgateway.render.layout.Scenes.pages;
import static org.oledgateway.render.layout.Scenes.scene;
import static org.oledgateway.render.layout.Scenes.screen;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Format;
import org.oledgateway.render.screen.FixedReadings;

/** Columns, rows that stand out, and texts in several forms. */
class TablesTest {
    private static final Format TWENTY = new Format.Characters(20, 3);
    private static final String[] LINE = {
        "m.0.name=Press", "m.0.n=1204", "m.0.state=RUN", "m.1.name=Mill", "m.1.n=96", "m.1.state=FAULT"
    };

    @Test
    void textStandsLeftAndNumbersAndTheLastColumnRight() {
        assertEquals(
                List.of("Unit   State   Parts|Press  RUN      1204|Mill   FAULT      96"),
                pages(TWENTY, screen("title=Unit | State | Parts", "row.1={each m} {.name} | {.state} | {.n}"), LINE));
        assertEquals(
                List.of("Unit       N   State|Press   1204     RUN|Mill      96   FAULT"),
                pages(TWENTY, screen("row.1=Unit | N | State", "row.2={each m} {.name} | {.n} | {.state}"), LINE));
    }

    @Test
    void aTitleStandsAboveItsColumnsEvenIfALargerFontWouldFitThePanel() {
        Body body = screen("title=Machine | HHH | Made", "row.1={highlight if h} Lathe | HHHHH | 120400 pcs");
        List<String> dots =
                compose(MONO, body).frame().pixels().toString().lines().toList();
        List<Integer> crossbars = dots.stream()
                .map(Pattern.compile("(\\.+#{4,6}){3}")::matcher)
                .filter(bars -> bars.find(40))
                .map(bars -> bars.start() + bars.group().indexOf('#'))
                .toList();
        assertEquals(List.of(crossbars.get(0), crossbars.get(0)), crossbars, () -> String.join("\n", dots));
    }

    @Test
    void aNarrowPanelFoldsThemAndShortensTextsBeforeThat() {
        assertEquals(
                List.of("Press   |RUN|1204", "Mill    |FAULT|96"),
                pages(EIGHT, screen("row.1={each m} {.name} | {.state} | {.n}"), LINE));
        assertEquals(
                List.of("Press RUN | 1204|12:00|Shift A 98"),
                pages(SIXTEEN, screen("row.1=Press | RUN | 1204 | 12:00 | Shift A 98")));
        assertEquals(
                List.of("P1    on      12|Fan   off    700"),
                pages(SIXTEEN, screen("row.1={fit Heating pump, P1} | on | 12", "row.2=Fan | off | 700")));
    }

    @Test
    void foldedColumnsStayApartAndKeepTheirLabel() {
        assertEquals(List.of("Pump    |12 | 345"), pages(EIGHT, screen("row.1=Pump | {a} | {b}"), "a=12", "b=345"));
        assertEquals(List.of("Pump    |  | 5 | "), pages(EIGHT, screen("row.1=Pump | | {a} |"), "a=5"));
        assertEquals(
                List.of("Volts   | 230.1||", "Volts   |   |0.0|", "Volts   | ||229.3"),
                pages(EIGHT, screen("row.1=Volts | {a} | {b 0.0} | {c}"), "a=230.1", "b=0", "c=229.3"));
        assertEquals(
                List.of("Pump    |      on", "Pump    |     5 %", "Pump    |[  Go  ]"),
                pages(EIGHT, screen("row.1=Pump | {switch s} | {number n 0..100} % | {button go Go}"), "s=on", "n=5"));
    }

    @Test
    void aHighlightIsAMarkOnCharactersAndMovesNothing() {
        Body body = screen("row.1={each m} {highlight if .state = FAULT} {.name} | {.n}");
        assertEquals(List.of(" Press      1204|!Mill         96"), pages(SIXTEEN, body, LINE));
    }

    @Test
    void aHighlightInvertsItsRow() {
        assertEquals(
                """
                ###############################
                ###..#####################..###
                ##.##.###################.##.##
                ##.##.######################.##
                ##....#####################.###
                ##.##.####################.####
                ##.##.###################....##
                ###############################
                ###############################
                """,
                lit(compose(
                        new Format.Matrix(32, 16, 1), screen("font=7", "row.1={highlight if 1 < n} A | {n}"), "n=2")));
    }

    @Test
    void onlyTheRowOfAHighlightOrABlinkChanges() {
        Body body = screen("row.1=One", "row.2={highlight if h} {blink if b} Two", "row.3=Three");
        for (Format format : List.of(MONO, new Format.Matrix(256, 64, 15), TWENTY)) {
            var compositor = new Compositor(format);
            Composed calm = compositor.compose(scene(body, 0, 700), FixedReadings.of());
            Composed highlighted = compositor.compose(scene(body, 0, 700), FixedReadings.of("h=1"));
            Composed lit = compositor.compose(scene(body, 0, 0), FixedReadings.of("b=1"));
            Composed dark = compositor.compose(scene(body, 0, 700), FixedReadings.of("b=1"));
            assertEquals(calm.frame(), lit.frame());
            assertEquals(
                    List.of(Long.MAX_VALUE, 650L, 300L),
                    List.of(highlighted.nextChangeMillis(), lit.nextChangeMillis(), dark.nextChangeMillis()));
            for (Composed other : List.of(highlighted, dark)) {
                List<String> before = calm.frame().pixels().toString().lines().toList();
                List<String> after = other.frame().pixels().toString().lines().toList();
                int[] changed = IntStream.range(0, before.size())
                        .filter(y -> !before.get(y).equals(after.get(y)))
                        .toArray();
                assertTrue(
                        changed[0] >= format.height() / 4 && changed[changed.length - 1] < format.height() * 3 / 4,
                        after::toString);
            }
        }
    }

    @Test
    void theFirstFormThatFitsIsShown() {
        Body body = screen("row.1={fit \"Flow, mixed circuit\", Flow temp, Flow} | {t} °C");
        assertEquals(List.of("Flow    |   61 °C"), pages(EIGHT, body, "t=61"));
        assertEquals(List.of("Flow temp  61 °C|                "), pages(SIXTEEN, body, "t=61"));
        for (Format format : PANELS) {
            Composed composed =
                    compose(format, screen("title={fit The cold room at the north gate, Cold room, C}", "row.1=x"));
            assertEquals(0, composed.readMillis(), format::toString);
        }
    }
}
