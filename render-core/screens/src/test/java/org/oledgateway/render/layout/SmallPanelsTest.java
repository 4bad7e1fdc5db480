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
                List.of("Boiler: | 61.5 °C", "Return  | 48.0 °C", "Load 70%|        "), pages(EIGHT, BOILER, VALUES));
        assertEquals(List.of("er: Flow", " 61.5 °C"), lines(compose(EIGHT, scene(BOILER, 0, 2500), VALUES)));
        assertEquals(List.of(6000L, 2000L, 2000L), stays(EIGHT, BOILER));
        assertEquals(List.of(7500L, 2500L), stays(SMALL, BOILER));
        assertEquals(
                List.of("61.5"),
                GlassReader.numbers(compose(SMALL, BOILER, VALUES).frame()));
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
