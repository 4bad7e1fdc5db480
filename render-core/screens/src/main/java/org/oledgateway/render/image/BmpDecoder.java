package org.oledgateway.render.image;

import java.io.EOFException;
import java.io.IOException;
import java.util.Set;

/** Checks a BMP's header, which ImageIO would trust, then has ImageIO unpack it. */
final class BmpDecoder {
    private static final int FILE_HEADER_BYTES = 14;
    private static final int OLDEST_HEADER_BYTES = 12;
    private static final Set<Integer> HEADER_BYTES = Set.of(OLDEST_HEADER_BYTES, 40, 52, 56, 64, 108, 124);
    private static final int RUNS_OF_8 = 1;
    private static final int RUNS_OF_4 = 2;
    private static final int BIT_FIELDS = 3;
    /** ImageIO holds all the runs in memory. */
    private static final int MAX_RUN_LENGTH_MEGAPIXELS = 1;

    private static final int MAX_RUN_BYTES = 3_000_000;

    private BmpDecoder() {}

    /** Two letters alone could be the start of a text. */
    static boolean recognises(Input in) throws IOException {
        if (!in.startsWith("BM") || in.length() < FILE_HEADER_BYTES + 4) {
            return false;
        }
        in.seek(FILE_HEADER_BYTES);
        return HEADER_BYTES.contains(in.littleEndian(4));
    }

    static Picture read(Input in) throws IOException {
        in.seek(FILE_HEADER_BYTES - 4);
        long start = Integer.toUnsignedLong(in.littleEndian(4));
        boolean oldest = in.littleEndian(4) == OLDEST_HEADER_BYTES;
        int sideBytes = oldest ? 2 : 4;
        Size size = Size.claimed(in.littleEndian(sideBytes), Math.abs((long) in.littleEndian(sideBytes)));
        in.skip(2);
        long bits = in.littleEndian(2);
        int compression = oldest ? 0 : in.littleEndian(4);
        long bytes = (size.width() * bits + 31) / 32 * 4 * size.height();
        if (compression == RUNS_OF_8 || compression == RUNS_OF_4) {
            size = size.atMost(MAX_RUN_LENGTH_MEGAPIXELS, "a run-length BMP");
            bytes = Integer.toUnsignedLong(in.littleEndian(4));
            if (start + bytes <= in.length() && (bytes == 0 ? in.length() : bytes) > MAX_RUN_BYTES) {
                throw new IOException("its runs are over the limit of 3 MB");
            }
        } else if (compression != 0 && compression != BIT_FIELDS) {
            throw new IOException("a BMP with compression " + compression + "; save it uncompressed or as PNG");
        }
        if (start + bytes > in.length()) {
            throw new EOFException();
        }
        return new Picture(size, Frames.still(JdkCodecs.bmp(in.rewound(), size)));
    }
}
