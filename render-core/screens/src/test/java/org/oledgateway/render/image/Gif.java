package org.oledgateway.render.image;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.oledgateway.display.Pixels;

/** Writes GIF files of 16 greys, in which index n is level n. Their pixels are left unpacked. */
final class Gif {
    static final int KEEP = 1;
    static final int BACKGROUND = 2;
    static final int PREVIOUS = 3;
    private static final int TRANSPARENT = 16;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    Gif(int width, int height) {
        file.writeBytes("GIF89a".getBytes(StandardCharsets.US_ASCII));
        put(width, width >> 8, height, height >> 8, 0x83, 15, 0);
        for (int level = 0; level < 16; level++) {
            put(17 * level, 17 * level, 17 * level);
        }
    }

    Gif repeats(int count) {
        put(0x21, 0xff, 11);
        file.writeBytes("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII));
        put(3, 1, count, count >> 8, 0);
        return this;
    }

    /** Rows have a hexadecimal digit for each pixel, or a dash where it is transparent. */
    Gif frame(int left, int top, int disposal, int millis, String... rows) {
        return frame(
                left,
                top,
                disposal,
                millis,
                Pixels.of(
                        rows[0].length(),
                        rows.length,
                        15,
                        (x, y) -> rows[y].charAt(x) == '-' ? TRANSPARENT : Character.digit(rows[y].charAt(x), 16)));
    }

    Gif frame(int left, int top, int disposal, int millis, Pixels pixels) {
        int width = pixels.width();
        put(0x21, 0xf9, 4, (disposal << 2) | 1, millis / 10, (millis / 10) >> 8, TRANSPARENT, 0);
        put(0x2c, left, 0, top, 0, width, width >> 8, pixels.height(), pixels.height() >> 8, 0, 7);
        int area = width * pixels.height();
        for (int start = 0; start < area; start += 100) {
            int count = Math.min(100, area - start);
            put(count + 1, 0x80); // clearing this often keeps every code one byte long
            for (int i = start; i < start + count; i++) {
                file.write(pixels.level(i % width, i / width));
            }
        }
        put(1, 0x81, 0);
        return this;
    }

    byte[] bytes() {
        put(0x3b);
        return file.toByteArray();
    }

    private void put(int... values) {
        file.writeBytes(PictureFiles.bytes(values));
    }
}
