package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.PANELS;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lines;
import static org.oledgateway.render.layout.Scenes.pages;
import static org.oledgateway.render.layout.Scenes.scene;
import static org.oledgateway.render.layout.Scenes.screen;
import static org.oledgateway.render.layout.Scenes.spec;
import static org.oledgateway.render.layout.Scenes.text;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.oledgateway.display.Format;
import org.oledgateway.render.screen.FixedReadings;

class WholeNumbersTest {
    /** Anything that is up for longer stands still. On pixels, scrolling takes shorter steps. */
    private static final long MOVING_MILLIS = 150;

    enum Place {
        ROW,
        TITLE,
        STRIP,
        TEXT,
        ALERT
    }

    @Property(seed = "23", tries = 400)
    void digitsThatStandStillAreAWholeNumberOrAreMarkedAsCut(
            @ForAll("rows") String row,
            @ForAll("numbers") String number,
            @ForAll Place place,
            @ForAll("panels") Format format) {
        var compositor = new Compositor(format);
        var readings = FixedReadings.of("v=" + number);
        String plain = row.replaceAll("\\{(big )?v}", number).replaceAll("\\{.*?}|\\|", "");
        Body body =
                switch (place) {
                    case ROW -> screen("title=Tank", "row.1=" + row, "row.2=Pump | run");
                    case TITLE -> screen("title=" + row, "row.1=Pump | run");
                    case TEXT -> text(plain, "run");
                    default -> screen("row.1=run");
                };
        List<String> seen = new ArrayList<>();
        int pages = 1;
        for (int page = 0; page < pages; page++) {
            long millis = 0;
            Composed composed;
            do {
                var scene = Scenes.scene(
                        body,
                        page,
                        millis,
                        place == Place.STRIP ? spec("row.1=" + row) : null,
                        List.of(),
                        place == Place.ALERT ? plain : null,
                        millis,
                        0);
                composed = compositor.compose(scene, readings);
                if (composed.nextChangeMillis() > MOVING_MILLIS) {
                    for (String shown : GlassReader.numbers(composed.frame())) {
                        assertTrue(
                                isTruthful(shown, number),
                                shown + " for " + number + " in\n"
                                        + composed.frame().pixels());
                        seen.add(shown);
                    }
                }
                millis += Math.min(composed.nextChangeMillis(), Integer.MAX_VALUE);
            } while (millis < composed.readMillis());
            pages = composed.pages();
        }
        String outcome = seen.isEmpty() ? "none" : seen.stream().allMatch(number::equals) ? "whole" : "cut";
        Statistics.collect(outcome);
        Statistics.coverage(share -> {
            share.check("whole").percentage(percent -> percent > 40);
            share.check("cut").percentage(percent -> percent > 5);
        });
    }

    /** Whatever is missing on a side has a mark on that side. */
    private static boolean isTruthful(String shown, String number) {
        String digits = shown.replaceAll("…|\\.{3}", "");
        boolean cutBefore = shown.startsWith("…");
        boolean cutAfter = shown.endsWith("…");
        if (cutBefore && cutAfter) {
            return number.contains(digits);
        }
        return cutBefore ? number.endsWith(digits) : cutAfter ? number.startsWith(digits) : number.equals(digits);
    }

    @Example
    void aValueThatOutgrowsItsLineGetsOneOfItsOwn() {
        Body body = screen("row.1=Load | {p 0} W");
        assertEquals(List.of("Load 18W|        "), pages(EIGHT, body, "p=18"));
        assertEquals(List.of("Load    |  1840 W"), pages(EIGHT, body, "p=1840"));
        assertEquals(List.of("Load    |-125000W"), pages(EIGHT, body, "p=-125000"));
    }

    @Example
    void aNumberThatTheLineCanHoldComesWholeAndALongerOneIsMarked() {
        Body body = text("Load -1840 W", "1234567890");
        assertEquals(List.of("Load…   ", "1234567…"), lines(compose(EIGHT, body)));
        assertEquals(List.of("-1840 W ", "…345678…"), lines(compose(EIGHT, scene(body, 0, 4000))));
    }

    @Example
    void thousandsThatABlankPartsAreOneNumber() {
        assertEquals(
                List.of("Total…  ", "1 234 5…"), lines(compose(EIGHT, text("Total 12\u202f345 W", "1 234 567 890"))));
        assertEquals(List.of("Sum     |12 345 W"), pages(EIGHT, screen("row.1=Sum | {a # ##0} W"), "a=12345"));
    }

    @Example
    void aBigValueWrapsBeforeItScrolls() {
        assertEquals(List.of("  Pwr   |1.84 kW "), pages(EIGHT, screen("row.1=Pwr {big a si W}"), "a=1840"));
    }

    @Example
    void aUnitThatIsCutIsMarked() {
        assertEquals(List.of("12.480… ", "-71 dBm…"), lines(compose(EIGHT, text("12.480 kWh", "-71 dBm now"))));
    }

    @Example
    void aMissingValueNeverReadsAsAMinus() {
        assertEquals(List.of("--°C    |T -     "), pages(EIGHT, screen("row.1={t}°C", "row.2=T {t}")));
        assertEquals(List.of("5 - 5   |        "), pages(EIGHT, screen("row.1={n} {t} {n}"), "n=5"));
        assertEquals(List.of("-- 5    |- °C    "), pages(EIGHT, screen("row.1={t} {n}", "row.2={t} °C"), "n=5"));
    }

    @Provide
    Arbitrary<String> rows() {
        Arbitrary<String> words =
                Arbitraries.of("", "", "T", "Pump ", "Heat pump rate ", "Wet pump at the west tank: ");
        Arbitrary<String> value = Arbitraries.of("{v}", "{v}", "{big v}", "| {v}", "| {big v}", "| {bar n} {v}");
        Arbitrary<String> after = Arbitraries.of("", " W", "kW", " kW at the west tank", " | up", " W {button b Run}");
        return Combinators.combine(words, value, after)
                .as((first, second, third) -> first + second + third)
                .filter(row -> row.indexOf('|') == row.lastIndexOf('|'));
    }

    /** Without the digits that small fonts draw like letters. */
    @Provide
    Arbitrary<String> numbers() {
        Arbitrary<String> digits =
                Arbitraries.strings().withChars("2346789").ofMinLength(1).ofMaxLength(14);
        return Combinators.combine(Arbitraries.of("", "-"), digits, Arbitraries.of("", "", ".7", ",342"))
                .as((sign, whole, fraction) -> sign + whole + fraction);
    }

    @Provide
    Arbitrary<Format> panels() {
        return Arbitraries.of(PANELS)
                .filter(format -> format.width() != 40 || format instanceof Format.Characters)
                .map(format -> format.white() > 1 ? new Format.Matrix(format.width(), format.height(), 1) : format);
    }
}
