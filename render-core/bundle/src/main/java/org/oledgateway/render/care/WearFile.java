package org.oledgateway.render.care;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * The wear record on disk, big-endian: {@code OLEDWEAR}, a 32-bit format version, the 64-bit milliseconds for which the
 * panel was on, each pixel's wear in milliseconds as a double, row by row, and the CRC-32 of all that.
 */
final class WearFile {
    private static final long MAGIC = 0x4F4C454457454152L;
    private static final int VERSION = 1;
    private static final int HEADER_BYTES = Long.BYTES + Integer.BYTES + Long.BYTES;

    /** The file is no wear record, or not a whole one. */
    static final class DamagedException extends IOException {
        private static final long serialVersionUID = 1L;

        DamagedException(String why) {
            super(why);
        }
    }

    private WearFile() {}

    /** Fills {@code pixels} and returns the time on. */
    static long read(Path file, double[] pixels) throws IOException {
        ByteBuffer bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = ByteBuffer.wrap(in.readNBytes(size(pixels) + 1));
        }
        if (bytes.limit() < HEADER_BYTES || bytes.getLong() != MAGIC) {
            throw new DamagedException("it is not a wear record");
        }
        int version = bytes.getInt();
        if (version > VERSION && version <= Byte.MAX_VALUE) {
            throw new IOException("a later release wrote it, in format " + version);
        }
        if (bytes.limit() != size(pixels) || bytes.getInt(bytes.limit() - Integer.BYTES) != checksum(bytes)) {
            throw new DamagedException("its length or checksum is wrong");
        }
        long millisOn = bytes.getLong();
        bytes.asDoubleBuffer().get(pixels);
        return millisOn;
    }

    static byte[] encode(long millisOn, double[] pixels) {
        ByteBuffer bytes = ByteBuffer.allocate(size(pixels));
        bytes.putLong(MAGIC).putInt(VERSION).putLong(millisOn).asDoubleBuffer().put(pixels);
        return bytes.putInt(bytes.limit() - Integer.BYTES, checksum(bytes)).array();
    }

    private static int size(double[] pixels) {
        return HEADER_BYTES + pixels.length * Double.BYTES + Integer.BYTES;
    }

    private static int checksum(ByteBuffer bytes) {
        var sum = new CRC32();
        sum.update(bytes.slice(0, bytes.limit() - Integer.BYTES));
        return (int) sum.getValue();
    }
}
