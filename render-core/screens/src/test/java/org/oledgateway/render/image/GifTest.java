package org.oledgateway.render.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Pixels;

class GifTest extends PictureFiles {
    @Test
    void disposesOfEachFrameByItsOwnRuleAndWithinItsOwnArea() throws IOException {
        var gif = new Gif(4, 2)
                .frame(0, 0, Gif.KEEP, 100, "1111", "111-")
                .frame(1, 0, Gif.PREVIOUS, 100, "2-", "22")
                .frame(2, 0, Gif.BACKGROUND, 100, "333")
                .frame(0, 1, Gif.KEEP, 100, "4", "4");
        Animation animation = load(gif.bytes()).fit(4, 2, 15);
        assertEquals("1111\n111.\n", animation.frameAt(99).toString());
        assertEquals("1211\n122.\n", animation.frameAt(100).toString());
        assertEquals("1133\n111.\n", animation.frameAt(200).toString());
        assertEquals("11..\n411.\n", animation.frameAt(300).toString());
    }

    @Test
    void playsOnceWithoutALoopCount() throws IOException {
        Animation animation = blinking(new Gif(1, 1), 50);
        assertEquals(30, animation.nextChange(20));
        assertEquals(Long.MAX_VALUE, animation.nextChange(50));
        assertEquals("#\n", animation.frameAt(Long.MAX_VALUE).toString());
    }

    @Test
    void repeatsAsOftenAsAskedAndKeepsTheLastFrame() throws IOException {
        Animation animation = blinking(new Gif(1, 1).repeats(2), 50);
        assertEquals(".\n", animation.frameAt(249).toString());
        assertEquals(1, animation.nextChange(249));
        assertEquals(Long.MAX_VALUE, animation.nextChange(250));
        assertEquals("#\n", animation.frameAt(300).toString());
    }

    @Test
    void loopsForYearsAndDoesNotSpinOnADelayOfZero() throws IOException {
        Animation animation = blinking(new Gif(1, 1).repeats(0), 0);
        long later = Duration.ofDays(3650).toMillis();
        assertEquals(100, animation.nextChange(later));
        assertEquals(".\n", animation.frameAt(later).toString());
        assertEquals("#\n", animation.frameAt(later + 100).toString());
    }

    @Test
    void framesThatAreAllAlikeStandStill() throws IOException {
        var gif = new Gif(1, 1).repeats(0).frame(0, 0, Gif.KEEP, 50, "f").frame(0, 0, Gif.KEEP, 50, "-");
        assertEquals(Long.MAX_VALUE, load(gif.bytes()).fit(8, 8, 1).nextChange(0));
    }

    @Test
    void ditheringStandsStillWhereThePictureDoes() throws IOException {
        var gif = new Gif(16, 16)
                .frame(0, 0, Gif.KEEP, 50, Pixels.of(16, 16, 15, (x, y) -> x))
                .frame(0, 0, Gif.KEEP, 50, "9999");
        Animation animation = load(gif.bytes()).fit(16, 16, 1);
        assertFalse(animation.frameAt(0).sameRows(animation.frameAt(50), 0, 1));
        assertTrue(animation.frameAt(0).sameRows(animation.frameAt(50), 1, 15));
    }

    @Test
    void unpacksWhatAnotherEncoderPacked() throws IOException {
        var random = new Random(1);
        var levels = Pixels.of(256, 200, 15, (x, y) -> y % 9 == 0 ? 3 : random.nextInt(16));
        var image = image(256, 200, BufferedImage.TYPE_BYTE_GRAY, (x, y) -> 17 * levels.level(x, y));
        assertEquals(levels.toString(), shown(encode(image, "gif", false), 256, 200, 15));
        assertEquals(levels.toString(), shown(encode(image, "gif", true), 256, 200, 15));
    }

    @Test
    void aLongAnimationLosesFramesButKeepsItsLengthAndItsPauses() throws IOException {
        var random = new Random(2);
        var gif = new Gif(256, 64).repeats(0);
        Pixels pause = Pixels.of(256, 64, 15, (x, y) -> x % 16);
        for (int i = 0; i < 300; i++) {
            gif.frame(
                    0,
                    0,
                    Gif.KEEP,
                    i == 101 ? 1000 : 20,
                    i == 101 ? pause : Pixels.of(256, 64, 15, (x, y) -> random.nextInt(16)));
        }
        Animation animation = load(gif.bytes()).fit(256, 64, 15);
        int frames = 0;
        long millis = 0;
        for (; millis < 6980; millis += animation.nextChange(millis)) {
            frames++;
        }
        assertEquals(6980, millis);
        assertTrue(frames > 100 && frames < 250, frames + " frames");
        assertEquals(pause, animation.frameAt(2500));
    }

    @Test
    void refusesTooMuchWork() throws IOException {
        assertEquals("it is over the limit of 5000 frames", refusal(dots(new Gif(1, 1), 5001)));
        assertEquals(
                "its 301 frames together are over the limit of 300 megapixels",
                refusal(dots(new Gif(1000, 1000), 301)));
        assertEquals(
                "it is 2000x2000 pixels; the limit for a GIF is 3 megapixels", refusal(dots(new Gif(2000, 2000), 1)));
    }

    private static byte[] dots(Gif gif, int count) {
        for (int i = 0; i < count; i++) {
            gif.frame(0, 0, Gif.KEEP, 20, "f");
        }
        return gif.bytes();
    }

    private Animation blinking(Gif gif, int millis) throws IOException {
        return load(gif.frame(0, 0, Gif.KEEP, millis, "0")
                        .frame(0, 0, Gif.KEEP, millis, "f")
                        .bytes())
                .fit(1, 1, 1);
    }
}
