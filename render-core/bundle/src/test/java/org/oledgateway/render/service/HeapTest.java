package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.support.png.Png;

/** Whatever screens, values and pictures are accepted fit the heap together. It takes a JVM of their own to show that. */
class HeapTest {
    /** Of the launcher's 32 MB, the framework and its bundles take the rest. */
    private static final String HEAP = "-Xmx20m";

    @Test
    void allThatIsAcceptedFitsBesideTheLargestPictures(@TempDir Path folder) throws Exception {
        var random = new Random(1);
        byte[] noise = Png.grey(256, 256, 15, (x, y) -> random.nextInt(16));
        for (int i = 0; i < Overfill.PICTURES; i++) {
            Files.write(folder.resolve(i + ".png"), noise);
        }
        write(new BufferedImage(2000, 1500, BufferedImage.TYPE_BYTE_INDEXED), folder, "gif");
        write(new BufferedImage(4000, 3000, BufferedImage.TYPE_3BYTE_BGR), folder, "jpg");
        write(new BufferedImage(20_000, 300, BufferedImage.TYPE_BYTE_GRAY), folder, "png");

        Path log = folder.resolve("log");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        HEAP,
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Overfill.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(jvm.waitFor(10, TimeUnit.MINUTES));
            assertEquals(0, jvm.exitValue(), Files.readString(log));
        } finally {
            jvm.destroyForcibly();
        }
    }

    private static void write(BufferedImage image, Path folder, String format) throws IOException {
        assertTrue(
                ImageIO.write(image, format, folder.resolve("large." + format).toFile()));
    }
}
