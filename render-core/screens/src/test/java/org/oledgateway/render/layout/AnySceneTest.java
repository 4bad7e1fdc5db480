package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.PANELS;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lines;
import static org.oledgateway.render.layout.Scenes.lit;
import static org.oledgateway.render.layout.Scenes.screen;
import static org.oledgateway.render.layout.Scenes.spec;
import static org.oledgateway.render.layout.Scenes.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.screen.FixedReadings;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.text.Fonts;

class AnySceneTest {
    /** A scene but for its time and shift, and the value that it shows. */
    record Case(Body body, ScreenSpec strip, String alert, int page, String value) {
        Composed on(Compositor compositor, long millis, int shift) {
            var readings = FixedReadings.of("t=" + value, "t history=3 NaN 1e308 -1e308 2", "n=42", "n history=1 5 2");
            return compositor.compose(
                    Scenes.scene(body, page, millis, strip, List.of(), alert, millis, shift), readings);
        }
    }

    @Property(seed = "7", tries = 400)
    void anythingFitsAnySizeAndStandsStillForAsLongAsItSays(
            @ForAll("cases") Case shown, @ForAll("sizes") Format format, @ForAll @IntRange(max = 20_000) int millis) {
        var compositor = new Compositor(format);
        Composed composed = shown.on(compositor, millis, 0);
        assertEquals(format, composed.frame().format());
        assertTrue(composed.pages() >= 1 && composed.nextChangeMillis() > 0);
        for (Target target : composed.targets()) {
            Layer.Region at = target.region();
            assertTrue(at.x() >= 0
                    && at.x() + at.width() <= format.width()
                    && at.y() >= 0
                    && at.y() + at.height() <= format.height());
        }
        long later = millis + Math.min(composed.nextChangeMillis(), 100_000) - 1;
        assertEquals(composed.frame(), shown.on(compositor, later, 0).frame());
    }

    /** One compositor lives through changes of values, time, page, shift, focus, alert and body. */
    @Property(seed = "17", tries = 250)
    void aFrameThatIsDrawnOnTheLastEqualsOneDrawnAfresh(
            @ForAll("cases") Case first,
            @ForAll("cases") Case second,
            @ForAll("sizes") Format format,
            @ForAll long seed) {
        var random = new Random(seed);
        int band = random.nextInt(4) == 0 ? 16 : 0;
        var kept = new Compositor(format, new Mounting(null, band, 0, 0));
        List<String> values =
                List.of("7", "12", "98", "-3", "61.5", "100", "1840", "9999", "on", "up 1", "up 2", first.value());
        Map<String, String> readings = new HashMap<>(Map.of("n", "42"));
        Interaction interaction = new Interaction(
                random.nextBoolean(), random.nextBoolean(), false, null, null, null, PanelWords.ENGLISH);
        Case shown = first;
        long millis = 0;
        int page = 0;
        int shift = 0;
        List<Target> targets = List.of();
        for (int step = 0; step < 20; step++) {
            switch (random.nextInt(12)) {
                case 0 -> page++;
                case 1 -> shift++;
                case 2 -> shown = random.nextBoolean() ? first : second;
                case 3 -> readings.remove("t");
                case 4 -> interaction = worked(interaction, targets, random);
                case 5 -> millis = random.nextInt(3000);
                case 6, 7 -> millis += random.nextInt(700);
                case 8 -> readings.put("t history", random.nextInt(9) + " 4 " + random.nextInt(9));
                default -> readings.put(random.nextInt(3) == 0 ? "n" : "t", values.get(random.nextInt(values.size())));
            }
            var scene = new Scene(
                    shown.body(),
                    page,
                    millis,
                    shown.strip(),
                    List.of(),
                    shown.alert(),
                    millis,
                    shift,
                    interaction,
                    step / 9,
                    null);
            Composed composed = kept.compose(scene, new FixedReadings(readings));
            assertEquals(
                    new Compositor(format, new Mounting(null, band, 0, 0)).compose(scene, new FixedReadings(readings)),
                    composed);
            targets = composed.targets();
        }
    }

    private static Interaction worked(Interaction before, List<Target> targets, Random random) {
        Target target = targets.isEmpty() ? null : targets.get(random.nextInt(targets.size()));
        PlacedControl focus = target == null || random.nextInt(4) == 0 ? null : target.control();
        Dialog dialog = focus == null || random.nextBoolean()
                ? null
                : focus.control().setsValue()
                        ? new Dialog.Edit(focus, Integer.toString(random.nextInt(30)))
                        : new Dialog.Question(focus, random.nextBoolean());
        return new Interaction(
                before.touch(),
                before.keys(),
                before.touch(),
                focus,
                random.nextBoolean() ? target : null,
                dialog,
                PanelWords.ENGLISH);
    }

    @Example
    void anUnchangedFrameIsNotDrawnAgain() {
        Scene scene = Scenes.scene(screen("title=Tank", "row.1=Level | {t} cm", "row.2={bar t}"), 0, 0);
        for (Format format : PANELS) {
            var compositor = new Compositor(format);
            Frame first = compositor.compose(scene, FixedReadings.of("t=5")).frame();
            assertSame(first, compositor.compose(scene, FixedReadings.of("t=5")).frame());
        }
    }

    /** A figure at the side may cross it. */
    @Property(seed = "19", tries = 200)
    void noTextStraddlesTheEdgeOfABand(
            @ForAll("cases") Case shown, @ForAll("bandEdges") int edge, @ForAll @IntRange(max = 8) int shift) {
        Assume.that(!(shown.body() instanceof Body.Screen screen) || !hasCode(screen.spec()));
        Pixels picture = shown.on(new Compositor(Scenes.MONO, new Mounting(null, edge, 0, 0)), 0, shift)
                .frame()
                .pixels();
        for (int x = 0; x < picture.width() - 3; x++) {
            assertEquals(0, picture.level(x, edge - 1) * picture.level(x, edge), picture::toString);
        }
    }

    private static boolean hasCode(ScreenSpec spec) {
        return spec.read(FixedReadings.of("t=1", "n=1")).lines().stream().anyMatch(line -> line.has(Item.Code.class));
    }

    @Provide
    Arbitrary<Integer> bandEdges() {
        return Arbitraries.of(16, 16, 48, 8, 32);
    }

    @Property(seed = "11", tries = 120)
    void shiftingVisitsFourPlacesAndLosesNoPixel(@ForAll("cases") Case shown, @ForAll("matrices") Format format) {
        var compositor = new Compositor(format);
        Composed first = shown.on(compositor, 0, 0);
        Set<Frame> places = new HashSet<>();
        boolean glass = format.width() == 40;
        for (int shift = 0; shift < 9; shift++) {
            Composed moved = shown.on(compositor, 0, shift);
            places.add(moved.frame());
            // On character glass each cell moves by itself.
            assertEquals(glass ? count(first) : lit(first), glass ? count(moved) : lit(moved));
        }
        assertTrue(places.size() >= 4 || glass || lit(first).isBlank());
    }

    @Property(seed = "13", tries = 500, maxDiscardRatio = 20)
    void textThatStandsStillIsWholeOnItsPages(
            @ForAll("labels") List<String> words, @ForAll("sizes") Format format, @ForAll("fonts") int size) {
        Assume.that(format instanceof Format.Matrix
                && Math.min(format.width(), format.height()) > 16
                && format.white() == 1);
        Stream<String> rows =
                IntStream.range(0, words.size()).mapToObj(i -> "row." + (i + 1) + "=" + words.get(i) + " | 1");
        Body body = screen(Stream.concat(rows, Stream.of("font=" + size)).toArray(String[]::new));
        long shown = 0;
        for (int page = 0; page < compose(format, body).pages(); page++) {
            Composed composed = compose(format, Scenes.scene(body, page, 0));
            Assume.that(composed.readMillis() == 0);
            shown += count(composed);
        }
        long written = (String.join("1", words) + "1")
                .chars()
                .mapToObj(Fonts.upTo(size)::glyph)
                .flatMap(glyph -> IntStream.range(0, glyph.height()).mapToObj(glyph::row))
                .mapToLong(Long::bitCount)
                .sum();
        assertEquals(written, shown);
    }

    @Provide
    Arbitrary<List<String>> labels() {
        return Arbitraries.strings()
                .withChars("ÄWgj_µЖガ")
                .ofMinLength(1)
                .ofMaxLength(5)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<Integer> fonts() {
        return Arbitraries.of(6, 7, 9, 10, 12, 14);
    }

    @Example
    void textMovesOnCharacterGlassToo() {
        var shown = new Case(text("Hello", "gateway"), null, null, 0, "");
        var compositor = new Compositor(new Format.Matrix(40, 16, 1));
        assertEquals(
                4,
                IntStream.range(0, 8)
                        .mapToObj(shift -> shown.on(compositor, 0, shift))
                        .distinct()
                        .count());
    }

    @Example
    void aReadingOfTheUsualWidthNeverChangesThePages() {
        Body body =
                screen("title=Tank", "row.1=Level | {t} cm", "row.2=Fill | {bar t} {t 0}%", "row.3=In | {big t 0.0}");
        for (Format format : PANELS) {
            Stream<Integer> pages = Stream.of("none=", "t=0", "t=9", "t=42", "t=99")
                    .map(value -> compose(format, body, value).pages());
            assertEquals(1, pages.distinct().count(), format.toString());
        }
    }

    @Example
    void theBuiltInScreenShowsHostAddressAndTime() {
        var body = new Body.Screen(ScreenSpec.builtIn());
        List<String> lines = lines(compose(new Format.Characters(9, 3), body, "host=gw", "address=192.0.2.1"));
        assertTrue(String.join("|", lines).matches(" +gw +\\|192.0.2.1\\| +\\d\\d:\\d\\d +"), lines.toString());
    }

    private static long count(Composed composed) {
        return lit(composed).chars().filter(dot -> dot == '#').count();
    }

    @Provide
    Arbitrary<Format> matrices() {
        return Arbitraries.of(PANELS).filter(Format.Matrix.class::isInstance);
    }

    @Provide
    Arbitrary<Format> sizes() {
        Arbitrary<Integer> side = Arbitraries.integers().between(1, 260);
        return Arbitraries.oneOf(
                Arbitraries.of(PANELS),
                Combinators.combine(side, side, Arbitraries.of(1, 15)).as(Format.Matrix::new),
                Combinators.combine(side, side).as((x, y) -> new Format.Characters(1 + x % 40, 1 + y % 4)));
    }

    @Provide
    Arbitrary<Case> cases() {
        Arbitrary<String> words = Arbitraries.oneOf(
                Arbitraries.strings().all().ofMaxLength(12),
                Arbitraries.strings().withChars("Wig 1.-Äガ").ofMaxLength(90),
                Arbitraries.of("0", "61.5", "-1e300", "NaN", "x".repeat(1024)));
        Arbitrary<String> side = Arbitraries.of(
                        "Flow",
                        "A rather long label",
                        "{t}",
                        "{t 0.00} °C",
                        "{n}",
                        "{big t}",
                        "{big n} V",
                        "{bar t}",
                        "{fit A rather long label, Label, L}",
                        "{bar n}",
                        "{trend t}",
                        "{trend n 9..0}",
                        "{clock}",
                        "{big clock}",
                        "{icon bolt}",
                        "{icon battery t}",
                        "{t as on=Running, *=Off}",
                        "192.168.178.{n}",
                        "שלום",
                        "{switch t}",
                        "{number n 5..30}",
                        "{confirm c Reset}",
                        "{button b Press}")
                .list()
                .ofMaxSize(3)
                .map(parts -> String.join(" ", parts));
        Arbitrary<String> line = Arbitraries.oneOf(
                side,
                Combinators.combine(
                                Arbitraries.of("", "", "{highlight if t > 9} ", "{blink if n} {highlight if t} "),
                                side.list().ofMinSize(2).ofMaxSize(4))
                        .as((prefix, columns) -> prefix + String.join(" | ", columns)));
        Arbitrary<String> row =
                Arbitraries.frequencyOf(Tuple.of(8, line), Tuple.of(1, Arbitraries.of("{qr {n}}", "Scan {qr a{t}}")));
        Arbitrary<ScreenSpec> specs = Combinators.combine(
                        line, row.list().ofMaxSize(12), Arbitraries.of("", "", "", "", "6", "24"))
                .as((title, rows, font) -> spec(Stream.concat(
                                Stream.of("title=" + title, "font=" + font),
                                IntStream.range(0, rows.size()).mapToObj(i -> "row." + (i + 1) + "=" + rows.get(i)))
                        .toArray(String[]::new)));
        Arbitrary<Body> bodies = Arbitraries.frequencyOf(
                Tuple.of(4, specs.map(Body.Screen::new)),
                Tuple.of(1, words.list().ofMaxSize(9).map(lines -> new Body.Text(lines, null))));
        return Combinators.combine(bodies, specs.injectNull(0.6), words.injectNull(0.8), Arbitraries.integers(), words)
                .as(Case::new);
    }
}
