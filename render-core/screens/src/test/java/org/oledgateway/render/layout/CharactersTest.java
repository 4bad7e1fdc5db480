package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.SIXTEEN;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lines;
import static org.oledgateway.render.layout.Scenes.lit;
import static org.oledgateway.render.layout.Scenes.scene;
import static org.oledgateway.render.layout.Scenes.screen;
import static org.oledgateway.render.layout.Scenes.shapes;
import static org.oledgateway.render.layout.Scenes.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;

class CharactersTest {
    @Test
    void labelAndValueFillTheLine() {
        Composed composed = compose(EIGHT, screen("row.1=Flow | {flow}", "row.2=Out | {out}"), "flow=61");
        assertEquals(List.of("Flow  61", "Out    -"), lines(composed));
        assertEquals(List.of(0L, Long.MAX_VALUE), List.of(composed.readMillis(), composed.nextChangeMillis()));
    }

    @Test
    void aLoneRowIsOnTheFirstLine() {
        assertEquals(List.of("{a}<b>  ", "        "), lines(compose(EIGHT, screen("row.4={t}"), "t={a}<b>")));
    }

    @Test
    void aValueGoesUnderALabelThatLeavesItNoRoom() {
        Body body = screen("title={icon flame} Heating", "row.1=CPU | {t} °C", "row.2=Return | {t 0.0} °C");
        assertEquals(2, compose(EIGHT, body).pages());
        assertEquals(List.of("Heating ", "CPU 48°C"), lines(compose(EIGHT, scene(body, 2, 0), "t=48")));
        assertEquals(List.of("Return  ", " 48.0 °C"), lines(compose(EIGHT, scene(body, -1, 0), "t=48")));
    }

    @Test
    void onlyTheLongLineScrollsAndItRestsAtBothEnds() {
        Body body = text("Address 192.0.2.117", "up");
        Composed start = compose(EIGHT, body);
        assertEquals(List.of("Address…", "up      "), lines(start));
        assertEquals(List.of("192.0.2…", "up      "), lines(compose(EIGHT, scene(body, 0, start.nextChangeMillis()))));
        assertEquals(List.of("…0.2.117", "up      "), lines(compose(EIGHT, scene(body, 0, start.readMillis() - 1000))));
        assertEquals(start, compose(EIGHT, scene(body, 0, start.readMillis())));
    }

    @Test
    void eachCharacterIsOneCellWithItsCodePointAndShape() {
        var cursor = new Cells.Cursor(1, 1, true, false);
        Composed composed = compose(SIXTEEN, new Body.Text(List.of("Gro\u0308ße Привет", " 21.5°C ガス"), cursor));
        assertEquals(List.of("Größe Привет    ", " 21.5°C ｶﾞｽ     "), lines(composed));
        assertEquals(cursor, ((Cells) composed.frame()).cursor());
        assertEquals("""
                #.#.#..##...#........###.#
                #.#.#.#..#.#.#......##.###
                #.#.####....#...###.#.#.##.##
                .###..#............####.###..#
                #.#.####........######.###...#
                #.#.#.#..#.....#...########..#
                #.#.#..##.......######.###.##
                .....................###
                """, lit(compose(EIGHT, text("Ж€°a😀b"))));
    }

    @Test
    void barsAndTrendsLeaveShapesToSpare() {
        Composed composed =
                compose(EIGHT, screen("row.1={bar t 20..60}", "row.2={trend t}"), "t=43", "t history=0 1 2 3 3 2 1 0");
        assertEquals("""
                #######################
                #######################
                #######################
                #######################
                #######################
                #######################.##.#.##.#.##.#.#

                ...............##########
                ...............##########
                ..........####################
                ..........####################
                .....##############################
                .....##############################
                ########################################
                """, lit(composed));
        assertEquals(7, shapes(composed));
    }

    @Test
    void aCodeBecomesItsTextAndAButtonGetsBrackets() {
        Composed composed =
                compose(SIXTEEN, screen("row.1={qr http://{host}/}", "row.2=Pump | {button go Start}"), "host=gw");
        assertEquals(List.of("http://gw/      ", "Pump [  Start  ]"), lines(composed));
        assertEquals(new Layer.Region(25, 8, 55, 8), composed.targets().get(0).region());
    }

    @Test
    void aClockSaysWhenItMovesOn() {
        assertEquals(54_750, compose(EIGHT, screen("row.1={clock}")).nextChangeMillis());
        assertEquals(750, compose(EIGHT, screen("row.1={clock mm:ss}")).nextChangeMillis());
    }

    @Test
    void noPatternNeedsMoreThanEightShapes() {
        for (InspectionPattern pattern : InspectionPattern.values()) {
            for (Format format : List.of(EIGHT, new Format.Characters(20, 2), new Format.Characters(20, 4))) {
                long shapes = shapes(compose(format, new Body.Inspection(pattern)));
                assertTrue(shapes <= 8 && (shapes == 0) == (pattern == InspectionPattern.OFF), pattern + " " + shapes);
            }
        }
    }
}
