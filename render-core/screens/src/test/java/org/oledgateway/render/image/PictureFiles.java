package org.oledgateway.render.image;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import org.junit.jupiter.api.io.TempDir;

/** What the picture tests share: a folder, and pictures in it. */
abstract class PictureFiles {
    @TempDir
    Path folder;

    /** The name never tells the format. */
    Path write(byte[] content) throws IOException {
        return Files.write(folder.resolve("picture.dat"), content);
    }

    Picture load(byte[] content) throws IOException {
        return Picture.load(write(content));
    }

    String shown(byte[] content, int width, int height, int white) throws IOException {
        return load(content).fit(width, height, white).frameAt(0).toString();
    }

    String refusal(byte[] content) throws IOException {
        return refusal(write(content));
    }

    /** The cause, from a message that has to be one line and begin with the file. */
    static String refusal(Path file) {
        String message =
                assertThrows(IOException.class, () -> Picture.load(file)).getMessage();
        assertTrue(message.startsWith(file + ": ") && message.lines().count() == 1, message);
        return message.substring((file + ": ").length());
    }

    static BufferedImage image(int width, int height, int type, IntBinaryOperator greyAt) {
        var image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (type == BufferedImage.TYPE_BYTE_GRAY) {
                    image.getRaster().setSample(x, y, 0, greyAt.applyAsInt(x, y));
                } else {
                    image.setRGB(x, y, 0xff000000 | 0x010101 * greyAt.applyAsInt(x, y));
                }
            }
        }
        return image;
    }

    static byte[] encode(BufferedImage image, String format, boolean progressive) throws IOException {
        var writer = ImageIO.getImageWritersByFormatName(format).next();
        var options = writer.getDefaultWriteParam();
        if (options.canWriteProgressive()) {
            options.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        }
        var file = new ByteArrayOutputStream();
        try (var out = ImageIO.createImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return file.toByteArray();
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    static byte[] spliced(byte[] file, int at, byte[] insert) {
        return ByteBuffer.allocate(file.length + insert.length)
                .put(file, 0, at)
                .put(insert)
                .put(file, at, file.length - at)
                .array();
    }
}
