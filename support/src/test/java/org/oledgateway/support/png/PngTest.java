package org.oledgateway.support.png;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngTest {
    @Test
    void anotherDecoderReadsTheLevelsBack() throws IOException {
        Raster raster = ImageIO.read(new ByteArrayInputStream(Png.grey(3, 2, 15, (x, y) -> x + 13 * y)))
                .getRaster();
        assertArrayEquals(new int[] {0, 17, 34, 221, 238, 255}, raster.getPixels(0, 0, 3, 2, (int[]) null));
    }
}
