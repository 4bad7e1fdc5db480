package org.oledgateway.render.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegTest extends PictureFiles {
    private static final String F = """
            ###
            #..
            ##.
            #..
            """;

    @ParameterizedTest
    @CsvSource({
        "1, ### #.. ##. #..",
        "2, ### ..# .## ..#",
        "3, ..# .## ..# ###",
        "4, #.. ##. #.. ###",
        "5, #### #.#. #...",
        "6, #... #.#. ####",
        "7, ...# .#.# ####",
        "8, #### .#.# ...#",
        "9, ### #.. ##. #.."
    })
    void turnsThePictureUpright(int orientation, String stored) throws IOException {
        var exif = ByteBuffer.allocate(20).order(orientation % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        exif.putChar(orientation % 2 == 0 ? (char) 0x4949 : (char) 0x4d4d)
                .putChar((char) 42)
                .putInt(8);
        exif.putChar((char) 1).putChar((char) 0x112).putChar((char) 3).putInt(1).putChar((char) orientation);
        byte[] file = withSegment(blocks(stored), 0xe1, "Exif\0\0", exif.array());
        assertEquals(F, shown(file, 3, 4, 1));
        assertEquals(List.of(24, 32), List.of(load(file).width(), load(file).height()));
    }

    @Test
    void brokenMetadataDoesNoHarm() throws IOException {
        byte[] file = withSegment(blocks(F), 0xe1, "Exif\0\0", bytes('M', 'M', 0, 42, 127, 0, 0, 0));
        assertEquals(F, shown(withSegment(file, 0xe2, "ICC_PROFILE\0", bytes(3, 2, 1)), 3, 4, 1));
    }

    @Test
    void aThumbnailDoesNotHideThatTheFileIsCutOff() throws IOException {
        byte[] file = withSegment(blocks(F), 0xe1, "Exif\0\0", blocks("#"));
        assertEquals("the file is cut off", refusal(Arrays.copyOf(file, file.length - 10)));
    }

    @Test
    void refusesAFileThatEndsProperlyButLacksPixels() throws IOException {
        byte[] file = blocks(F);
        byte[] mended = spliced(Arrays.copyOf(file, file.length - 20), file.length - 20, bytes(0xff, 0xd9));
        assertTrue(refusal(mended).startsWith("the file is damaged"));
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, 170, 5", "-1, 85, 0, a", "0, 255, 170, a", "0, 85, 255, 5"})
    void readsInks(int adobeTransform, int colours, int black, String level) throws IOException {
        var inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 1, 1, 4, null);
        inks.setPixel(0, 0, new int[] {colours, colours, colours, black});
        var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        var written = new ByteArrayOutputStream();
        try (var out = ImageIO.createImageOutputStream(written)) {
            writer.setOutput(out);
            writer.write(new IIOImage(inks, null, null));
        }
        byte[] file = written.toByteArray();
        if (adobeTransform >= 0) {
            file = withSegment(file, 0xee, "Adobe", bytes(0, 100, 0, 0, 0, 0, adobeTransform));
        }
        assertEquals(level + "\n", shown(file, 1, 1, 15));
    }

    private static byte[] blocks(String picture) throws IOException {
        List<String> rows = picture.replace(' ', '\n').lines().toList();
        var image = image(
                8 * rows.get(0).length(),
                8 * rows.size(),
                BufferedImage.TYPE_INT_RGB,
                (x, y) -> rows.get(y / 8).charAt(x / 8) == '#' ? 255 : 0);
        return encode(image, "jpeg", false);
    }

    private static byte[] withSegment(byte[] file, int marker, String name, byte[] body) {
        int length = 2 + name.length() + body.length;
        byte[] head = spliced(name.getBytes(StandardCharsets.US_ASCII), 0, bytes(0xff, marker, length >> 8, length));
        return spliced(file, 2, spliced(body, 0, head));
    }
}
