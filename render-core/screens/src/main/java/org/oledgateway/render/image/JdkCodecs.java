package org.oledgateway.render.image;

import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;

/** The only class that needs java.desktop. It reads straight from the file, so ImageIO makes no cache. */
final class JdkCodecs {
    /** ImageIO can only skip pixels, not average them: it keeps as many as fit here, and those are averaged. */
    private static final int MAX_BYTES = 4_000_000;

    private interface Decoding {
        Greys from(ImageReader reader) throws IOException;
    }

    private JdkCodecs() {}

    /** {@code grey} gets the samples of a pixel as they are stored. */
    static Greys jpeg(
            RandomAccessFile file, List<Long> profileMarkers, Size size, int channels, ToIntFunction<int[]> grey)
            throws IOException {
        return decode("jpeg", new WithoutProfile(file, profileMarkers), reader -> {
            Raster raster = reader.readRaster(0, thinned(reader, size, channels));
            int[] samples = new int[raster.getNumBands()];
            return reduced(raster, (x, y) -> grey.applyAsInt(raster.getPixel(x, y, samples)));
        });
    }

    static Greys bmp(RandomAccessFile file, Size size) throws IOException {
        return decode("bmp", new FileImageInputStream(file), reader -> {
            BufferedImage image = reader.read(0, thinned(reader, size, 4));
            Raster raster = image.getRaster();
            if (image.getColorModel() instanceof ComponentColorModel model && raster.getNumBands() == 1) {
                // getRGB would put these greys through a gamma curve.
                int white = (1 << model.getPixelSize()) - 1;
                return reduced(raster, (x, y) -> raster.getSample(x, y, 0) * 255 / white);
            }
            return reduced(raster, (x, y) -> {
                int argb = image.getRGB(x, y);
                return Greys.overBlack(Greys.luma((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff), argb >>> 24);
            });
        });
    }

    private static Greys decode(String format, FileImageInputStream file, Decoding decoding) throws IOException {
        try (file) {
            ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
            List<String> faults = new ArrayList<>();
            try {
                reader.setInput(file, true, true);
                reader.addIIOReadWarningListener((source, warning) -> {
                    // The decoder carries on in grey after these; the rest, such as stray bytes, do no harm.
                    if (warning.matches("(?i).*(premature|truncated|bad huffman|instead of RST).*")) {
                        faults.add(warning);
                    }
                });
                Greys greys = decoding.from(reader);
                if (!faults.isEmpty()) {
                    throw new IOException(faults.get(0));
                }
                return greys;
            } catch (IOException | RuntimeException e) {
                throw Input.damaged(e instanceof IOException && e.getMessage() != null ? e.getMessage() : "bad data");
            } finally {
                reader.dispose();
            }
        }
    }

    private static ImageReadParam thinned(ImageReader reader, Size size, int pixelBytes) {
        // An odd step meets both halves of fine stripes and checks.
        int step = 1;
        while (size.dividedBy(step).area() > MAX_BYTES / pixelBytes) {
            step += 2;
        }
        ImageReadParam thinned = reader.getDefaultReadParam();
        thinned.setSourceSubsampling(step, step, 0, 0);
        return thinned;
    }

    private static Greys reduced(Raster raster, IntBinaryOperator greyAt) {
        var reducer = new Reducer(new Size(raster.getWidth(), raster.getHeight()));
        int[] row = new int[raster.getWidth()];
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = greyAt.applyAsInt(x, y);
            }
            reducer.add(y, 0, 1, row);
        }
        return reducer.greys();
    }

    /** Shows a JPEG's colour profile as comments. ImageIO would load it into native memory, or fail on a broken one. */
    private static final class WithoutProfile extends FileImageInputStream {
        private static final byte COMMENT = (byte) 0xfe;

        private final List<Long> markers;

        WithoutProfile(RandomAccessFile file, List<Long> markers) {
            super(file);
            this.markers = markers;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            long start = getStreamPosition();
            int count = super.read(bytes, offset, length);
            for (long marker : markers) {
                if (marker >= start && marker < start + count) {
                    bytes[offset + (int) (marker - start)] = COMMENT;
                }
            }
            return count;
        }
    }
}
