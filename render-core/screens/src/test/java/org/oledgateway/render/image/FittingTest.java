package org.oledgateway.render.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;
import org.oledgateway.support.png.Png;

class FittingTest extends PictureFiles {
    @Test
    void aPictureOfThePanelsSizeGoesPixelForPixel() throws IOException {
        var random = new Random(1);
        for (int white : new int[] {1, 15}) {
            var noise = Pixels.of(256, 64, white, (x, y) -> random.nextInt(white + 1));
            assertEquals(noise.toString(), shown(Png.grey(256, 64, white, noise::level), 256, 64, white));
            if (white == 1) {
                assertEquals(noise.toString(), shown(Png.grey(256, 64, 1, noise::level), 256, 64, 15));
            }
        }
    }

    @Test
    void blackAndWhiteStayExactAmongDitheredGreys() throws IOException {
        var random = new Random(2);
        byte[] file = Png.grey(64, 64, 255, (x, y) -> x % 2 == 0 ? y % 2 * 255 : random.nextInt(256));
        Pixels shown = load(file).fit(64, 64, 1).frameAt(0);
        assertEquals(Pixels.of(32, 64, 1, (x, y) -> y % 2), Pixels.of(32, 64, 1, (x, y) -> shown.level(2 * x, y)));
    }

    @Test
    void lineArtGrowsByWholeStepsAndIsCentred() throws IOException {
        assertEquals("""
                ..##..##...
                ..##..##...
                ....##.....
                ....##.....
                ...........
                """, shown(Png.grey(3, 2, 1, (x, y) -> (x + y + 1) % 2), 11, 5, 15));
    }

    @Test
    void reducingAverages() throws IOException {
        assertEquals("....\n5555\n5555\n....\n", shown(Png.grey(1200, 600, 1, (x, y) -> x % 3 == 0 ? 1 : 0), 4, 4, 15));
        assertEquals(".#.#\n#.#.\n", shown(Png.grey(8, 4, 1, (x, y) -> (x + y) % 2), 4, 2, 1));
    }

    @Test
    void thinLinesSurviveOnEitherGround() throws IOException {
        assertEquals("..#..\n..#..\n", shown(Png.grey(25, 10, 1, (x, y) -> x == 12 ? 1 : 0), 5, 2, 1));
        assertEquals("##.##\n##.##\n", shown(Png.grey(25, 10, 1, (x, y) -> x == 12 ? 0 : 1), 5, 2, 1));
    }

    @Test
    void aLogoInOneDarkInkIsLitOnAMonochromePanel() throws IOException {
        assertEquals("##..\n##..\n", shown(Png.grey(4, 2, 255, (x, y) -> x < 2 ? 76 : 0), 4, 2, 1));
    }

    @Test
    void midGreyLightsAThirdOfTheDots() throws IOException {
        String dots = shown(Png.grey(64, 64, 255, (x, y) -> 128), 64, 64, 1);
        assertEquals(0.33, dots.chars().filter(dot -> dot == '#').count() / 4096.0, 0.02);
    }

    @Test
    void anyPictureFitsAnyPanelAfterItsFileIsGone() throws IOException {
        int[] sides = {1, 7, 64, 256};
        for (int width : new int[] {1, 50, 700}) {
            Path file = write(Png.grey(width, 701 - width, 1, (x, y) -> 1));
            Picture picture = Picture.load(file);
            Files.delete(file);
            for (int across : sides) {
                for (int down : sides) {
                    Pixels frame = picture.fit(across, down, 15).frameAt(0);
                    assertEquals(new Format.Matrix(across, down, 15), frame.format());
                    assertEquals(15, frame.level((across - 1) / 2, (down - 1) / 2));
                }
            }
        }
    }
}
