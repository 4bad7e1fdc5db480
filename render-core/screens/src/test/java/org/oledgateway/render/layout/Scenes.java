package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.render.screen.FixedReadings;
import org.oledgateway.render.screen.ParsedScreen;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.syntax.ScreenParser;

/** Shorthand for what the tests compose. */
final class Scenes {
    static final Format.Characters EIGHT = new Format.Characters(8, 2);
    static final Format.Characters SIXTEEN = new Format.Characters(16, 2);
    static final Format SMALL = new Format.Matrix(96, 16, 1);
    static final Format MONO = new Format.Matrix(128, 64, 1);
    static final List<Format> PANELS = List.of(
            EIGHT,
            SIXTEEN,
            new Format.Characters(20, 2),
            new Format.Matrix(40, 16, 1),
            new Format.Matrix(100, 16, 1),
            SMALL,
            new Format.Matrix(128, 32, 1),
            MONO,
            new Format.Matrix(256, 64, 15),
            new Format.Matrix(16, 40, 1),
            new Format.Matrix(16, 96, 1),
            new Format.Matrix(32, 128, 1),
            new Format.Matrix(64, 128, 1),
            new Format.Matrix(64, 256, 15));

    private Scenes() {}

    static ScreenSpec spec(String... settings) {
        ParsedScreen screen = new ScreenParser(Path.of("")).parse("test", FixedReadings.map(settings));
        assertEquals(Map.of(), screen.errors());
        return screen.spec();
    }

    static Body screen(String... settings) {
        return new Body.Screen(spec(settings));
    }

    static Body text(String... lines) {
        return new Body.Text(List.of(lines), null);
    }

    static Scene scene(Body body, int page, long millis) {
        return Scenes.scene(body, page, millis, null, List.of(), null, 0, 0);
    }

    static Scene scene(Body body, int page, Interaction interaction) {
        return new Scene(body, page, 0, null, List.of(), null, 0, 0, interaction, 0, null);
    }

    static Scene alert(String text, int waiting, long millis) {
        return new Scene(new Body.Empty(), 0, 0, null, List.of(), text, millis, 0, Interaction.NONE, waiting, null);
    }

    /** The lines of each page of a character display, with a bar between them. */
    static List<String> pages(Format format, Body body, String... values) {
        return IntStream.range(0, compose(format, body, values).pages())
                .mapToObj(page -> String.join("|", lines(compose(format, scene(body, page, 0), values))))
                .toList();
    }

    static Composed compose(Format format, Scene scene, String... values) {
        return new Compositor(format).compose(scene, FixedReadings.of(values));
    }

    static Composed compose(Format format, Body body, String... values) {
        return compose(format, scene(body, 0, 0), values);
    }

    static List<String> lines(Composed composed) {
        return ((Cells) composed.frame()).lines();
    }

    static long shapes(Composed composed) {
        return ((Cells) composed.frame())
                .cells().stream()
                        .filter(cell -> cell.codePoint() == Cell.DRAWING)
                        .distinct()
                        .count();
    }

    /** The picture without the darkness around it. */
    static String lit(Composed composed) {
        return composed.frame()
                        .pixels()
                        .toString()
                        .replace('.', ' ')
                        .stripTrailing()
                        .stripIndent()
                        .replaceAll("^\n+", "")
                        .replace(' ', '.')
                + "\n";
    }

    /** On a display with no input, no alert that waits and no extra font. */
    static Scene scene(
            Body body,
            int page,
            long millis,
            ScreenSpec strip,
            List<Overlay> overlays,
            String alert,
            long alertMillis,
            int shift) {
        return new Scene(body, page, millis, strip, overlays, alert, alertMillis, shift, Interaction.NONE, 0, null);
    }
}
