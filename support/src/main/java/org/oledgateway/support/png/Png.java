package org.oledgateway.support.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes 8-bit PNG files. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte GREY = 0;
    private static final byte COLOUR = 2;

    private Png() {}

    /** {@code levelAt} gives the level at x and y, from 0 to {@code white}. */
    public static byte[] grey(int width, int height, int white, IntBinaryOperator levelAt) {
        return write(width, height, GREY, 1, (x, y) -> levelAt.applyAsInt(x, y) * 255 / white);
    }

    /** {@code rgbAt} gives the colour at x and y as 0xRRGGBB. */
    public static byte[] colour(int width, int height, IntBinaryOperator rgbAt) {
        return write(width, height, COLOUR, 3, rgbAt);
    }

    private static byte[] write(int width, int height, byte type, int channels, IntBinaryOperator pixelAt) {
        var packed = new ByteArrayOutputStream();
        try (var deflater = new DeflaterOutputStream(packed)) {
            byte[] row = new byte[1 + width * channels]; // it starts with its filter type, 0
            for (int y = 0; y < height; y++) {
                for (int x = 0, at = 1; x < width; x++) {
                    int pixel = pixelAt.applyAsInt(x, y);
                    for (int shift = 8 * (channels - 1); shift >= 0; shift -= 8) {
                        row[at++] = (byte) (pixel >> shift);
                    }
                }
                deflater.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        file.writeBytes(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(type)
                        .array()));
        file.writeBytes(chunk("IDAT", packed.toByteArray()));
        file.writeBytes(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    private static byte[] chunk(String type, byte[] body) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        var sum = new CRC32();
        sum.update(name);
        sum.update(body);
        return ByteBuffer.allocate(body.length + 12)
                .putInt(body.length)
                .put(name)
                .put(body)
                .putInt((int) sum.getValue())
                .array();
    }
}
