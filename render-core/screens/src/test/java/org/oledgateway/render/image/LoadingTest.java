package org.oledgateway.render.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oledgateway.display.Pixels;
import org.oledgateway.support.png.Png;

class LoadingTest extends PictureFiles {
    private static final String WHOLE_RUNTIME = "--add-modules=java.desktop";

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "jpeg", "bmp"})
    void greysKeepTheirLevels(String format) throws IOException {
        for (int type : new int[] {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_INT_RGB}) {
            for (boolean progressive : new boolean[] {false, true}) {
                byte[] file = encode(image(128, 8, type, (x, y) -> x / 8 * 17), format, progressive);
                assertEquals(".123456789abcde#\n", shown(file, 16, 1, 15));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "jpeg", "bmp"})
    void aFileCutOffAnywhereIsRefused(String format) throws IOException {
        byte[] file = sample(format);
        for (int length = 18; length < file.length; length++) {
            assertEquals("the file is cut off", refusal(Arrays.copyOf(file, length)), length + " bytes");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "jpeg", "bmp"})
    void aDamagedFileIsShownOrRefusedInOneLine(String format) throws IOException {
        var random = new Random(1);
        byte[] whole = sample(format);
        for (int i = 0; i < 300; i++) {
            byte[] file = whole.clone();
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            try {
                assertEquals(12, load(file).fit(12, 8, 1).frameAt(0).width());
            } catch (IOException e) {
                assertFalse(refusal(file).contains("memory"));
            }
        }
    }

    @Test
    void saysWhatElseAFileIs() throws IOException {
        assertEquals("no such file", refusal(folder.resolve("absent.png")));
        assertEquals("a folder, not a file", refusal(folder));
        assertEquals("the file is empty", refusal(new byte[0]));
        assertEquals(
                "not a PNG, GIF, JPEG or BMP picture",
                refusal("BMX is a kind of bicycle".getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void doesNotWaitOnAPipe() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe.png");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        assertEquals("a pipe or device, not a file", refusal(pipe));
    }

    @Test
    void aPhonesPhotoLoadsInSixMegabytes() throws Exception {
        var photo = new BufferedImage(8000, 6000, BufferedImage.TYPE_BYTE_BINARY);
        photo.getRaster()
                .setSamples(
                        0,
                        0,
                        2000,
                        2000,
                        0,
                        IntStream.generate(() -> 1).limit(4_000_000).toArray());
        for (String format : List.of("jpeg", "png")) {
            assertEquals("#...\n....\n....\n", shownByGateway(WHOLE_RUNTIME, encode(photo, format, false)));
        }
    }

    @Test
    void theLargestAnimationLoadsInSixMegabytes() throws Exception {
        int[] noise = new Random(3).ints(200 * 200, 0, 16).toArray();
        Pixels whole = Pixels.of(1732, 1732, 15, (x, y) -> x > 1100 ? 15 : noise[y / 9 * 200 + x / 9]);
        var gif = new Gif(1732, 1732).frame(0, 0, Gif.PREVIOUS, 100, whole).frame(0, 0, Gif.KEEP, 100, whole);
        for (int i = 0; i < 70; i++) {
            gif.frame(i, 0, Gif.PREVIOUS, 100, Pixels.of(30, 30, 15, (x, y) -> 0));
        }
        assertTrue(shownByGateway(WHOLE_RUNTIME, gif.bytes()).matches("(..#.\n){3}"));
    }

    @Test
    void withoutJavaDesktopOnlyJpegAndBmpAreRefused() throws Exception {
        String trimmed = "--limit-modules=java.base";
        assertEquals("####\n####\n####\n", shownByGateway(trimmed, Png.grey(4, 3, 1, (x, y) -> 1)));
        assertTrue(shownByGateway(trimmed, sample("jpeg")).endsWith("a whole java.desktop; use PNG or GIF"));
    }

    private static byte[] sample(String format) throws IOException {
        return encode(image(12, 8, BufferedImage.TYPE_INT_RGB, (x, y) -> x * y * 3), format, false);
    }

    private String shownByGateway(String option, byte[] content) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = String.join(File.pathSeparator, home(Gateway.class), home(Picture.class), home(Pixels.class));
        Process gateway = new ProcessBuilder(
                        java,
                        option,
                        "-Xmx32m",
                        "-XX:SurvivorRatio=100",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classes,
                        Gateway.class.getName(),
                        write(content).toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(gateway.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static String home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    /** Shows a file while all of the heap is in use but for a picture's share. */
    static final class Gateway {
        private static final int SHARE = 6 << 20;
        private static final int PIECE = 50_000;
        private static final List<byte[]> IN_USE = new ArrayList<>(10_000);

        private Gateway() {}

        public static void main(String[] arguments) {
            try {
                Picture.load(Path.of(arguments[0])); // what its classes keep is no part of the share
            } catch (IOException e) {
                System.out.print(e.getMessage());
                return;
            }
            try {
                while (true) {
                    IN_USE.add(new byte[PIECE]);
                }
            } catch (OutOfMemoryError full) {
                for (int i = 0; i < SHARE / PIECE; i++) {
                    IN_USE.remove(IN_USE.size() - 1);
                }
            }
            try {
                System.out.print(
                        Picture.load(Path.of(arguments[0])).fit(4, 3, 1).frameAt(0));
            } catch (IOException e) {
                System.out.print(e.getMessage());
            }
        }
    }
}
