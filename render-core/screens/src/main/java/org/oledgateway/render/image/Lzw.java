package org.oledgateway.render.image;

import java.io.IOException;

/** Unpacks the pixels of one GIF frame. */
final class Lzw {
    private static final int MAX_CODES = 4096;

    private final Input in;
    private final int rootBits;
    private final int clear;
    // A code stands for the pixels of its prefix and one more.
    private final short[] prefixes = new short[MAX_CODES];
    private final byte[] suffixes = new byte[MAX_CODES];
    private int codes;
    private int codeBits;
    private int previous;
    private byte first;

    /** The pixels of the latest code that are still to be read, last one first. */
    private final byte[] pending = new byte[MAX_CODES + 1];

    private int pendingCount;
    private int blockLeft;
    private int bits;
    private int bitCount;

    Lzw(Input in) throws IOException {
        this.in = in;
        rootBits = in.unsignedByte();
        if (rootBits < 1 || rootBits > 8) {
            throw Input.damaged("its pixels cannot be unpacked");
        }
        clear = 1 << rootBits;
        reset();
    }

    void read(byte[] row) throws IOException {
        for (int x = 0; x < row.length; x++) {
            while (pendingCount == 0) {
                expand(nextCode());
            }
            row[x] = pending[--pendingCount];
        }
    }

    private void reset() {
        codes = clear + 2;
        codeBits = rootBits + 1;
        previous = -1;
    }

    private void expand(int code) throws IOException {
        if (code == clear) {
            reset();
            return;
        }
        if (code == clear + 1 || code > codes || (code == codes && previous < 0)) {
            throw Input.damaged("pixels are missing");
        }
        int part = code;
        if (code == codes) { // the code that this very step defines
            pending[pendingCount++] = first;
            part = previous;
        }
        for (; part > clear; part = prefixes[part]) {
            pending[pendingCount++] = suffixes[part];
        }
        first = (byte) part;
        pending[pendingCount++] = first;
        if (previous >= 0 && codes < MAX_CODES) {
            prefixes[codes] = (short) previous;
            suffixes[codes++] = first;
        }
        if (codes >= 1 << codeBits && codes < MAX_CODES) {
            codeBits++;
        }
        previous = code;
    }

    private int nextCode() throws IOException {
        for (; bitCount < codeBits; bitCount += 8, blockLeft--) {
            if (blockLeft == 0) {
                blockLeft = in.unsignedByte();
            }
            if (blockLeft == 0) {
                throw Input.damaged("pixels are missing");
            }
            bits |= in.unsignedByte() << bitCount;
        }
        int code = bits & ((1 << codeBits) - 1);
        bits >>>= codeBits;
        bitCount -= codeBits;
        return code;
    }
}
