package org.oledgateway.render.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.display.Pixels;

class PngTest extends PictureFiles {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 |  1 | 50                               |                    |              | .#.#
        0 |  1 | 50                               |                    | 0001         | ....
        0 |  2 | 1b                               |                    |              | .5a#
        0 |  2 | 1b                               |                    | 0002         | .5.#
        0 |  4 | 123f                             |                    | 0003         | 12.#
        0 |  8 | 112233ff                         |                    | 0022         | 1.3#
        0 | 16 | 1111 2222 2223 ffff              |                    | 2222         | 1.2#
        2 |  8 | 111111 ffffff fffffe             |                    | 00ff00ff00ff | 1.#
        2 | 16 | 333333333333 ffffffffffff        |                    | ffffffffffff | 3.
        3 |  1 | 50                               | ffffff000000       |              | #.#.
        3 |  2 | 1b                               | ffffff222222333333 | 00           | .23.
        3 |  4 | 01                               | ffffff777777       | 55           | 57
        3 |  8 | 0100                             | ffffff777777       |              | 7#
        4 |  8 | ff00 ff55 33ff                   |                    |              | .53
        4 | 16 | ffff0000 ffff5555 3333ffff       |                    |              | .53
        6 |  8 | ffffff00 ffffff55 333333ff       |                    |              | .53
        6 | 16 | ffffffffffff0000 444444444444ffff|                    |              | .4
        """)
    void readsEveryColourTypeAndDepth(int type, int depth, String row, String palette, String clear, String expected)
            throws IOException {
        byte[] file = png(expected.length(), 1, type, depth, "00" + row, palette, clear);
        assertEquals(expected + "\n", shown(file, expected.length(), 1, 15));
    }

    @Test
    void undoesEveryFilter() throws IOException {
        String rows = "01 221111" + "02 111111" + "03 2b0009" + "04 111111" + "00 ff00ff";
        assertEquals("""
                234
                345
                445
                567
                #.#
                """, shown(png(3, 5, 0, 8, rows, null, null), 3, 5, 15));
    }

    @Test
    void readsInterlacedPicturesOfAnySize() throws IOException {
        for (int side = 1; side < 20; side++) {
            var levels = Pixels.of(side, 20 - side, 15, (x, y) -> (x * 7 + y * 3) % 16);
            var image = image(side, 20 - side, BufferedImage.TYPE_INT_RGB, (x, y) -> 17 * levels.level(x, y));
            assertEquals(levels.toString(), shown(encode(image, "png", true), side, 20 - side, 15));
        }
    }

    @Test
    void refusesWhatIsDamagedOrAbsurd() throws IOException {
        byte[] flipped = png(1, 1, 0, 8, "00ff", null, null);
        flipped[flipped.length - 18] ^= 1;
        assertEquals("the file is damaged (a checksum is wrong)", refusal(flipped));
        assertEquals("the file is damaged (pixels are missing)", refusal(png(1, 2, 0, 8, "00ff", null, null)));
        assertEquals("the file is damaged (its palette is missing)", refusal(png(1, 1, 3, 8, "0000", null, null)));
        assertEquals(
                "it is 100000x1 pixels; a side can have 1 to 20000", refusal(png(100_000, 1, 0, 8, "00", null, null)));
        assertEquals(
                "it is 9000x9000 pixels; the limit for a picture is 65 megapixels",
                refusal(png(9000, 9000, 0, 8, "00", null, null)));
    }

    private static byte[] png(int width, int height, int type, int depth, String rows, String palette, String clear)
            throws IOException {
        var file = new ByteArrayOutputStream();
        file.writeBytes(hex("89504e470d0a1a0a"));
        chunk(file, "IHDR", hex("%08x %08x %02x %02x 000000".formatted(width, height, depth, type)));
        if (palette != null) {
            chunk(file, "PLTE", hex(palette));
        }
        if (clear != null) {
            chunk(file, "tRNS", hex(clear));
        }
        var packed = new ByteArrayOutputStream();
        try (var packer = new DeflaterOutputStream(packed)) {
            packer.write(hex(rows));
        }
        byte[] data = packed.toByteArray();
        chunk(file, "IDAT", Arrays.copyOf(data, 3));
        chunk(file, "IDAT", new byte[0]);
        chunk(file, "IDAT", Arrays.copyOfRange(data, 3, data.length));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String name, byte[] body) {
        byte[] named = spliced(body, 0, name.getBytes(StandardCharsets.US_ASCII));
        var sum = new CRC32();
        sum.update(named);
        file.writeBytes(ByteBuffer.allocate(named.length + 8)
                .putInt(body.length)
                .put(named)
                .putInt((int) sum.getValue())
                .array());
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
