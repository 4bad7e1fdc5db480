package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.MONO;
import static org.oledgateway.render.layout.Scenes.SIXTEEN;
import static org.oledgateway.render.layout.Scenes.SMALL;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lines;
import static org.oledgateway.render.layout.Scenes.pages;
import static org.oledgateway.render.layout.Scenes.scene;
import static org.oledgateway.render.layout.Scenes.screen;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Format;

class SmallPanelsTest {
    private static final String[] VALUES = {"flow=61.5", "back=48", "load=70", "ip=192.168.178.142"};
    private static final Body BOILER = screen(
            "title=Boiler",
            "row.1=Return | {back 0.0} °C",
            "row.2=Flow | {big flow 0.0} °C",
            "row.3=Load | {bar load} {load 0}%");

    private static List<Long> stays(Format format, Body body) {
        var timer = new PageTimer(Duration.ofSeconds(10), 0);
        List<Long> stays = new ArrayList<>();
        long now = 0;
        do {
            timer.learn(compose(format, scene(body, timer.page(), 0), VALUES));
            stays.add(timer.pageDue() - now);
            now = timer.pageDue();
            timer.flip(1, now);
        } while (timer.page() > 0);
        return stays;
    }

    @Test
    void theMainReadingComesFirstAndStaysLongest() {
        assertEquals(
                List.of("Boiler  | 61.5 °C", "Return  | 48.0 °C", "Load 70%|        "), pages(EIGHT, BOILER, VALUES));
        assertEquals(List.of("Flow    ", " 61.5 °C"), lines(compose(EIGHT, scene(BOILER, 0, 2500), VALUES)));
        assertEquals(List.of(6000L, 2000L, 2000L), stays(EIGHT, BOILER));
        assertEquals(List.of(7500L, 2500L), stays(SMALL, BOILER));
        assertEquals(
                List.of("61.5"),
                GlassReader.numbers(compose(SMALL, BOILER, VALUES).frame()));
    }

    /** The frames that follow each other on one page. */
    private static List<String> film(Body body, String... values) {
        List<String> frames = new ArrayList<>();
        Composed composed;
        long millis = 0;
        do {
            composed = compose(EIGHT, scene(body, 0, millis), values);
            frames.add(String.join("|", lines(composed)));
            millis += Math.min(composed.nextChangeMillis(), Integer.MAX_VALUE);
        } while (millis < composed.readMillis());
        return frames;
    }

    @Test
    void noStepSaysLessOrTheOpposite() {
        assertEquals(
                List.of("Energy  |12345.6…", "Energy  |    …kWh"),
                film(screen("row.1=Energy | {a 0.0} kWh"), "a=12345.6"));
        List<String> frames = film(screen("row.1=Alarm | {a as active/not active}"), "a=0");
        assertEquals(List.of("Alarm   |not acti", "Alarm   |ot activ", "Alarm   |t active"), frames);
    }

    @Test
    void textGoesByWholeWordsWhileTheReadingStays() {
        assertEquals(
                List.of("Cold…   |4.2 °C  ", "…room…  |4.2 °C  ", "…north  |4.2 °C  "),
                film(screen("title=Cold room north", "row.1={t} °C"), "t=4.2"));
        assertEquals(
                List.of("Heat…   |  1840 W", "…pump   |  1840 W"), film(screen("row.1=Heat pump {p} W"), "p=1840"));
        assertEquals(
                List.of("Left…   |        ", "1h 59m… |        ", "…at…    |        ", "9.4 °C  |        "),
                film(Scenes.text("Left 1h 59m at 9.4 °C")));
    }

    @Test
    void onlyAWordThatIsLongerThanTheLineScrolls() {
        assertEquals(
                List.of("Hot…    ", "Compress", "ompresso", "mpressor"),
                film(Scenes.text("Hot Compressor")).stream()
                        .map(frame -> frame.substring(0, 8))
                        .toList());
    }

    @Test
    void aReadingTakesTheSecondLineAndKeepsItsUnit() {
        assertEquals(
                List.of("Pwr     |1.84 kW ", "Left    |1h 59m  "),
                pages(EIGHT, screen("row.1=Pwr {p si W}", "row.2=Left {d duration}"), "p=1840", "d=7140"));
    }

    @Test
    void aTitleThatWouldBeTakenForALabelHasAShortPageOfItsOwn() {
        Body body = screen("title=PLC | {load}", "row.1={code} | Overheat");
        assertEquals(List.of("PLC   70|        ", "E07     |Overheat"), pages(EIGHT, body, "load=70", "code=E07"));
        assertEquals(List.of(0, 2), compose(EIGHT, body, "load=70", "code=E07").pageWeights());
    }

    @Test
    void aBigValueIsBigBesideALongTitle() {
        assertEquals("""
                .##.......##.....#
                #..#.......#.....#
                #.....##...#...###....###...##...##..##.#.............................##......####
                #....#..#..#..#..#....#..#.#..#.#..#.#.#.#...........................###.....##..##
                #..#.#..#..#..#..#....#....#..#.#..#.#.#.#...........................###.....##..##
                .##...##..###..###....#.....##...##..#...#...........................###.........##
                ....................................................................####.........##
                ....................................................................#.##........###.....#...##
                ................#...#..............................................##.##.......###.....#.#.#..#
                ................#...#..............................................######......##.......#..#
                ###...##..###..###..###...............................................##......###..........#
                #..#.#..#.#..#..#...#..#..............................................##..##.###...........#..#
                #..#.#..#.#.....#...#..#..............................................##..##.######.........##
                #..#..##..#......##.#..#
                """, Scenes.lit(compose(SMALL, screen("title=Cold room north", "row.1={big t 0.0} °C"), "t=4.2")));
    }

    @Test
    void anAlertKeepsANumberWithItsUnit() {
        assertEquals(
                "9.4 °C  ",
                lines(compose(EIGHT, Scenes.alert("Warm: 9.4 °C", 0, 0))).get(1));
    }

    @Test
    void aButtonThatIsTooWideStandsUnderItsLabel() {
        assertEquals(List.of("Neustart|[  OK  ]"), pages(EIGHT, screen("row.1={button b Neustart}")));
        assertEquals(List.of("Network |[ OK  →]"), pages(EIGHT, screen("row.1={menu n Network}")));
    }

    @Test
    void aHeadingStaysWithTheBigValueUnderIt() {
        Body body = screen("title=Tank", "row.1=Level", "row.2={big load}");
        assertEquals(List.of("  Tank  |Level 70"), pages(EIGHT, body, VALUES));
    }

    @Test
    void aBarKeepsALineOfItsOwnWhileOnePageHoldsAll() {
        assertEquals(
                "Load 70%|" + "\uFFFC".repeat(8),
                pages(EIGHT, screen("row.1=Load | {bar load} {load}%"), VALUES).get(0));
    }

    @Test
    void anAddressIsWholeOnOnePage() {
        assertEquals(List.of("192.168.|178.142 "), pages(EIGHT, screen("row.1={ip}"), VALUES));
        assertEquals(
                List.of("LAN     |192.168…", "192.168.| 178.142"), pages(EIGHT, screen("row.1=LAN | {ip}"), VALUES));
        assertEquals(List.of("LAN             | 192.168.178.142"), pages(SIXTEEN, screen("row.1=LAN | {ip}"), VALUES));
    }

    @Test
    void anIpv6AddressWrapsInsteadOfScrolling() {
        Composed composed =
                compose(MONO, screen("title=WAN", "row.1=IPv6 | {a}"), "a=2001:db8:85a3:8d3:1319:8a2e:370:7348");
        assertEquals(List.of(1, Long.MAX_VALUE), List.of(composed.pages(), composed.nextChangeMillis()));
    }
}
