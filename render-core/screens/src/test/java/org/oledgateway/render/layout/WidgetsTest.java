package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.MONO;
import static org.oledgateway.render.layout.Scenes.SMALL;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lit;
import static org.oledgateway.render.layout.Scenes.scene;
import static org.oledgateway.render.layout.Scenes.screen;
import static org.oledgateway.render.layout.Scenes.spec;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;

class WidgetsTest {
    private static final Format NARROW = new Format.Matrix(61, 8, 1);
    private static final Format LOW = new Format.Matrix(61, 16, 1);

    @Test
    void labelValueAndIcon() {
        assertEquals("""
                ..#......###........................##...#.....####..#...##
                ..#.......#........................#..#.##.....#....#.#.#..#
                .###......#..###......................#..#.....###...#..#
                #####.....#..#..#....................#...#........#.....#
                #####.....#..#..#...................#....#.....#..#.....#..#
                #####....###.#..#..................####.###..#..##.......##
                .###
                """, lit(compose(NARROW, screen("row.1={icon drop} In | {t 0.0}°C"), "t=21.46")));
    }

    @Test
    void barsAlign() {
        assertEquals("""
                .##.................#######################################
                #..#...............#.......................................#
                #..#...............#.#########.............................#
                ####...............#.#########.............................#
                #..#...............#.......................................#
                #..#................#######################################


                .###........#.......#######################################
                #...#.......#......#.......................................#
                #...#.#..#.###.....#.#####################################.#
                #...#.#..#..#......#.#####################################.#
                #...#.#..#..#......#.......................................#
                .###...###...##.....#######################################
                """, lit(compose(LOW, screen("row.1=A | {bar t}", "row.2=Out | {bar t 0..20}"), "t=25")));
    }

    @Test
    void aBarOnAGreyPanel() {
        assertEquals("""
                88889999aaaabbbbccccdddd22222222
                88889999aaaabbbbccccdddd22222222
                88889999aaaabbbbccccdddd22222222
                88889999aaaabbbbccccdddd22222222
                88889999aaaabbbbccccdddd22222222
                88889999aaaabbbbccccdddd22222222
                """, lit(compose(new Format.Matrix(33, 8, 15), screen("row.1={bar t}"), "t=75")));
    }

    @Test
    void trendGrowsFromTheRightWithItsGaps() {
        assertEquals(
                """
                #####..................###
                ..#....................#
                ..#...................#
                ..#...................##.#
                ..#..................#........##
                ..#.................#..#.#..##
                ....................#
                ...................#.#.#.#...#.#
                """,
                lit(compose(
                        new Format.Matrix(33, 11, 1),
                        screen("row.1=T | {trend t}", "font=7"),
                        "t=2",
                        "t history=0 1 2 3 4 4 4 NaN NaN 1 1 2 2")));
    }

    @Test
    void aPeakSurvivesBeingSqueezedAndACurveWithRoomShowsItsRangeAndSpan() {
        String history = "t history=" + "500 ".repeat(150) + "4000 " + "500 ".repeat(100) + "NaN ".repeat(30) + "0";
        assertEquals("""
                ..#..#...........................................#
                .##..#...........................................#
                #.#..#.#.........................................#
                ####.##..........................................#
                ..#..#.#.........................................#
                ..#..#..#........................................#
                .................................................#
                .................................................#
                .................................................#
                .................................................#
                .................................................#
                .................................................#
                ......##.........................................#
                .....#..#........................................#
                .....#..#........................................#
                .....#..#..#################################################################
                .....#..#
                ......##...#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#......#

                .................##....#..#
                ................#..#..##..#.......................................................#
                ...................#.#.#..###....#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.##
                ...........####...#..####.#..#....................................................#
                .................#.....#..#..#....................................................#
                ................####...#..#..#....................................................#
                """, lit(compose(new Format.Matrix(84, 28, 1), screen("row.1={trend t over 24h}"), history)));
    }

    @Test
    void widgetsShowADashForAValueThatIsMissingOrNoNumber() {
        String dash = lit(compose(LOW, screen("row.1=--", "font=7")));
        assertEquals(dash, lit(compose(LOW, screen("row.1={bar t}", "font=7"), "t=open")));
        assertEquals(dash, lit(compose(LOW, screen("row.1={trend t}", "font=7"), "t history=1 2")));
    }

    @Test
    void bigNumber() {
        assertEquals("""
                .....###....####
                ....####...######
                ....####..###..###
                ...#####..###..###
                ...#####..###..###
                ..######..###..###
                ..##.###...######.......#...#
                .###.###...######.......#...#
                .##..###..###..###......#...#
                ###..###..###..###.......#.#
                #########.###..###.......#.#
                #########.###..###.......#.#
                .....###..###..###.......#.#
                .....###...######.........#
                .....###....####..........#
                """, lit(compose(LOW, screen("row.1={big t 0} V"), "t=47.9")));
    }

    @Test
    void clock() {
        assertEquals("""
                .#....##....####.####
                ##...#....#....#....#
                .#...###.....##....#
                .#...#..#......#...#
                .#...#..#.#.#..#..#
                ###...##.....##...#
                """, lit(compose(NARROW, screen("row.1={clock in Europe/Berlin}"))));
    }

    @Test
    void button() {
        Composed composed = compose(new Format.Matrix(41, 15, 1), screen("row.1={button go Run}", "font=7"));
        assertEquals("""
                .######################################
                #......................................#
                #......................................#
                #............###.......................#
                #............#..#......................#
                #............#..#.#..#.###.............#
                #............###..#..#.#..#............#
                #............#.#..#..#.#..#............#
                #............#..#..###.#..#............#
                #......................................#
                #......................................#
                .######################################
                """, lit(composed));
        assertEquals(new Layer.Region(0, 0, 40, 13), composed.targets().get(0).region());
    }

    @Test
    void theRuleUnderATitleShowsThePage() {
        Body body = screen("title=Tank", "row.1=a", "row.2=b", "row.3=c", "row.4=d");
        assertEquals("""
                #####...........#
                ..#.............#
                ..#....###.###..#.#
                ..#...#..#.#..#.##
                ..#...#.##.#..#.#.#
                ..#....#.#.#..#.#..#


                #.#.#.#.#.#.#.#.#.#.#.#.##########################




                .###
                #...#
                #
                #...#
                .###



                ....#
                ....#
                .##.#
                #..##
                #...#
                #..##
                .##.#
                """, lit(compose(new Format.Matrix(51, 32, 1), scene(body, 1, 0))));
    }

    @Test
    void alert() {
        assertEquals(
                """
                .........................................##..................##
                .....#...................................##..................##
                .....#...................................##..................##
                ....###..................................##......####...###..##.###
                ....###..................................##.....##..##.##.##.##.##
                ...##.##.................................##.....##..##....##.####
                ...##.###................................##.....######..####.####
                ..###.###................................##.....##.....##.##.####
                ..###.####...............................##.....##.....##.##.##.##
                .#########...............................##.....###.##.##.##.##.##
                #####.#####..............................######..####...####.##..##
                ###########
                """,
                lit(compose(SMALL, Scenes.scene(screen("row.1={button b}"), 0, 0, null, List.of(), "Leak", 0, 0))));
    }

    @Test
    void aStripGoesBelowTheScreenWhereThereIsRoom() {
        Body body = screen("row.1={big t}", "row.2={trend t}");
        var scene = Scenes.scene(body, 0, 0, spec("strip=true", "title={host} | {clock ss}"), List.of(), null, 0, 0);
        Pixels one =
                compose(MONO, scene, "host=a", "t=1", "t history=1 2").frame().pixels();
        Pixels otherHost =
                compose(MONO, scene, "host=b", "t=1", "t history=1 2").frame().pixels();
        Pixels otherValue =
                compose(MONO, scene, "host=a", "t=88", "t history=9 2").frame().pixels();
        assertTrue(one.sameRows(otherHost, 0, 53) && !one.equals(otherHost));
        assertTrue(one.sameRows(otherValue, 53, 11) && !one.equals(otherValue));
        assertEquals(750, compose(MONO, scene).nextChangeMillis());
        assertEquals(compose(SMALL, body), compose(SMALL, scene));
    }

    @Test
    void patterns() {
        var format = new Format.Matrix(8, 8, 15);
        String all = Stream.of(InspectionPattern.values())
                .filter(pattern -> pattern != InspectionPattern.RULER)
                .map(pattern -> compose(format, new Body.Inspection(pattern))
                        .frame()
                        .toString()
                        .lines()
                        .toList())
                .reduce((left, right) -> IntStream.range(0, 8)
                        .mapToObj(y -> left.get(y) + " " + right.get(y))
                        .toList())
                .map(rows -> String.join("\n", rows) + "\n")
                .orElseThrow();
        assertEquals("""
                #.#.#.#. ######## ........ ######## ######## .2468ace #####..#
                .#.#.#.# ######## ........ #......# ........ .2468ace #.......
                #.#.#.#. ######## ........ #......# ######## .2468ace #.......
                .#.#.#.# ######## ........ #......# ........ .2468ace ####....
                #.#.#.#. ######## ........ #......# ######## .2468ace #.......
                .#.#.#.# ######## ........ #......# ........ .2468ace #.......
                #.#.#.#. ######## ........ #......# ######## .2468ace #.......
                .#.#.#.# ######## ........ ######## ........ .2468ace #......#
                """, all);
    }
}
