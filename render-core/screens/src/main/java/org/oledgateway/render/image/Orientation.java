package org.oledgateway.render.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a camera stored a picture: one of the eight values of the EXIF orientation tag. */
record Orientation(int value) {
    static final Orientation UPRIGHT = new Orientation(1);

    private static final int TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;

    /** Reads EXIF's TIFF structure. A broken one is no reason to refuse the picture. */
    static Orientation of(byte[] exif) {
        try {
            var tiff = ByteBuffer.wrap(exif).order(exif[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + 2 + i * ENTRY_BYTES;
                if (tiff.getChar(entry) == TAG) {
                    int value = tiff.getChar(entry + 8);
                    return value >= 1 && value <= 8 ? new Orientation(value) : UPRIGHT;
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException e) {
            return UPRIGHT;
        }
    }

    Size upright(Size stored) {
        return sideways() ? new Size(/* width= */ stored.height(), /* height= */ stored.width()) : stored;
    }

    Greys upright(Greys stored) {
        boolean fromRight = value == 2 || value == 3 || value == 7 || value == 8;
        boolean fromBottom = value == 3 || value == 4 || value == 6 || value == 7;
        Size size = upright(stored.size());
        byte[] values = new byte[size.area()];
        for (int y = 0; y < stored.height(); y++) {
            int down = fromBottom ? stored.height() - 1 - y : y;
            for (int x = 0; x < stored.width(); x++) {
                int across = fromRight ? stored.width() - 1 - x : x;
                values[sideways() ? x * size.width() + y : y * size.width() + x] = (byte) stored.at(across, down);
            }
        }
        return new Greys(size, values);
    }

    private boolean sideways() {
        return value >= 5;
    }
}
