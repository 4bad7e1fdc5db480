package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.layout.Scenes.EIGHT;
import static org.oledgateway.render.layout.Scenes.MONO;
import static org.oledgateway.render.layout.Scenes.PANELS;
import static org.oledgateway.render.layout.Scenes.SMALL;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lines;
import static org.oledgateway.render.layout.Scenes.lit;
import static org.oledgateway.render.layout.Scenes.scene;
import static org.oledgateway.render.layout.Scenes.screen;
import static org.oledgateway.render.layout.Scenes.shapes;
import static org.oledgateway.render.layout.Scenes.spec;
import static org.oledgateway.render.layout.Scenes.text;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.support.png.Png;

class FiguresTest {
    @TempDir
    Path folder;

    /** Reads the snapshot itself; where the panel is so low that a module is one pixel, as a camera sees it, enlarged. */
    private static String scan(Composed composed, int zoom) throws ReaderException {
        Pixels frame = composed.frame().pixels();
        int width = frame.width() * zoom;
        int[] rgb = IntStream.range(0, width * frame.height() * zoom)
                .map(i -> frame.level(i % width / zoom, i / width / zoom) * 255 / frame.white() * 0x010101)
                .toArray();
        var seen = new RGBLuminanceSource(width, frame.height() * zoom, rgb);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(seen)))
                .getText();
    }

    private Picture picture(int width, int height, IntBinaryOperator levelAt) throws IOException {
        return Picture.load(Files.write(folder.resolve("logo.png"), Png.grey(width, height, 1, levelAt)));
    }

    @Test
    void aCodeDecodesOnEveryPanelThatHasRoomForIt() throws ReaderException {
        for (Format format : PANELS.stream()
                .filter(panel -> Math.min(panel.width(), panel.height()) >= 32)
                .toList()) {
            for (String text : List.of("42", "http://192.168.10.147/", "WIFI:S:Küche;T:WPA;P:a-long-pass-phrase;;")) {
                for (Body body :
                        List.of(screen("row.1={qr {t}}"), screen("title=Scan", "row.1=me", "row.2={qr {t}}"))) {
                    for (int shift = 0; shift < 5; shift += 2) {
                        var scene = Scenes.scene(body, 0, 0, spec("row.1=strip"), List.of(), null, 0, shift);
                        int zoom = Math.min(format.width(), format.height()) < 64 ? 3 : 1;
                        assertEquals(text, scan(compose(format, scene, "t=" + text), zoom), format + " " + shift);
                    }
                }
            }
        }
    }

    @Test
    void aCodeThatDoesNotFitIsItsText() {
        assertEquals(
                compose(SMALL, screen("row.1={t}"), "t=http://gw/"),
                compose(SMALL, screen("row.1={qr {t}}"), "t=http://gw/"));
    }

    @Test
    void aPictureStandsBesideTheRows() throws IOException {
        picture(5, 5, (x, y) -> x == y || x + y == 4 ? 1 : 0);
        var body = new Body.Screen(new ScreenParser(folder)
                .parse("x", Map.of("row.1", "Acme {image logo.png}"))
                .spec());
        assertEquals("""
                .##
                #..#...........................#...#
                #..#..##.##.#...##..............#.#
                ####.#...#.#.#.#.##..............#
                #..#.#...#.#.#.##...............#.#
                #..#..##.#...#..##.............#...#
                """, lit(compose(new Format.Matrix(37, 8, 1), body)));
        assertEquals(List.of("Acme    ", "        "), lines(compose(EIGHT, body)));
    }

    @Test
    void aPictureMovesOnlyIfItLeavesRoom() throws IOException {
        IntBinaryOperator noise = (x, y) -> (x * x + 3 * y) % 7 % 2;
        var full = new Body.Image(picture(128, 64, noise));
        var square = new Body.Image(picture(64, 64, noise));
        Set<Frame> places = new HashSet<>();
        for (int shift = 0; shift < 9; shift++) {
            assertEquals(
                    Pixels.of(128, 64, 1, noise),
                    compose(MONO, Scenes.scene(full, 0, 0, null, List.of(), null, 0, shift))
                            .frame());
            Composed moved = compose(MONO, Scenes.scene(square, 0, 0, null, List.of(), null, 0, shift));
            assertEquals(lit(compose(MONO, square)), lit(moved));
            places.add(moved.frame());
        }
        assertEquals(3, places.size());
    }

    @Test
    void aPictureOnCharactersTakesEightShapesAtMost() throws IOException {
        IntBinaryOperator stripes = (x, y) -> y % 2;
        assertEquals(
                Pixels.of(40, 16, 1, stripes),
                compose(EIGHT, new Body.Image(picture(40, 16, stripes))).frame().pixels());
        var random = new Random(1);
        long shapes = shapes(compose(EIGHT, new Body.Image(picture(40, 16, (x, y) -> random.nextInt(2)))));
        assertTrue(shapes > 0 && shapes <= 8);
    }
}
