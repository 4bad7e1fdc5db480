package org.oledgateway.render.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs, kept packed until one is asked for. The packed form is four bytes (ascent, descent, height of a digit,
 * spacing), then for each glyph its code point in four bytes, five bytes (advance, left, top, width, height), and its
 * rows in whole bytes.
 */
final class GlyphTable {
    static final int HEADER = 4;
    private static final int GLYPH_HEADER = 9;

    private final ByteBuffer packed;

    /** Sorted; the code point is in the high half and its offset in the low. */
    private final long[] index;

    GlyphTable(byte[] bytes) {
        packed = ByteBuffer.wrap(bytes);
        long[] entries = new long[bytes.length / GLYPH_HEADER];
        int count = 0;
        for (int at = HEADER; at < bytes.length; at += GLYPH_HEADER + rowBytes(at) * unsigned(at + 8)) {
            entries[count++] = (long) packed.getInt(at) << 32 | at;
        }
        index = Arrays.copyOf(entries, count);
        Arrays.sort(index);
    }

    int ascent() {
        return unsigned(0);
    }

    int descent() {
        return unsigned(1);
    }

    int digitHeight() {
        return unsigned(2);
    }

    int spacing() {
        return unsigned(3);
    }

    @Nullable
    Glyph find(int codePoint) {
        int next = -Arrays.binarySearch(index, (long) codePoint << 32) - 1; // no offset is 0, so it is never found
        if (next == index.length || index[next] >> 32 != codePoint) {
            return null;
        }
        int at = (int) index[next];
        long[] rows = new long[unsigned(at + 8)];
        int length = rowBytes(at);
        for (int i = 0; i < rows.length * length; i++) {
            rows[i / length] |= (long) unsigned(at + GLYPH_HEADER + i) << (56 - 8 * (i % length));
        }
        return new Glyph(unsigned(at + 4), packed.get(at + 5), packed.get(at + 6), rows);
    }

    long bytes() {
        return packed.capacity() + (long) Long.BYTES * index.length;
    }

    private int rowBytes(int glyphAt) {
        return (unsigned(glyphAt + 7) + 7) / 8;
    }

    private int unsigned(int at) {
        return Byte.toUnsignedInt(packed.get(at));
    }
}
