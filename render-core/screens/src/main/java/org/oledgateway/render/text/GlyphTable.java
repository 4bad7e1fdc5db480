package org.oledgateway.render.text;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of a font file, of which a page of 256 code points is read when one of them is needed.
 *
 * <p>The file has four bytes (ascent, descent, height of a digit, spacing), the number of pages in two, for each page its
 * number in two and its length in four, and then the pages, deflated. A page has 256 offsets of four bytes, 0 for no
 * glyph. A glyph has six bytes (advance, left, top, width, height, bits a dot) and its rows in whole bytes.
 */
final class GlyphTable implements GlyphSource {
    static final int PAGE_BITS = 8;
    static final int PAGE_SIZE = 1 << PAGE_BITS;
    static final int GLYPH_HEADER = 6;

    private static final AtomicLong TABLES = new AtomicLong();

    /** Opens the file anew each time. */
    interface Source {
        InputStream open() throws IOException;
    }

    /** In pixels. {@code spacing} is the blank columns that end each glyph's advance. */
    record Metrics(int ascent, int descent, int digitHeight, int spacing) {}

    private final long cacheKey = TABLES.incrementAndGet() << 32;
    private final Source source;
    private final Metrics metrics;
    private final int[] pageNumbers;
    private final int[] pageStarts;

    /** For each page that has been read, each glyph's advance plus one. Measuring thus reads a page only once. */
    private final AtomicReferenceArray<byte @Nullable []> advances;

    GlyphTable(Source source) throws IOException {
        this.source = source;
        try (var in = new DataInputStream(source.open())) {
            metrics = new Metrics(
                    in.readUnsignedByte(), in.readUnsignedByte(), in.readUnsignedByte(), in.readUnsignedByte());
            pageNumbers = new int[in.readUnsignedShort()];
            pageStarts = new int[pageNumbers.length + 1];
            advances = new AtomicReferenceArray<>(pageNumbers.length);
            pageStarts[0] = 6 + 6 * pageNumbers.length;
            var directory = ByteBuffer.wrap(in.readNBytes(6 * pageNumbers.length));
            for (int i = 0; i < pageNumbers.length; i++) {
                pageNumbers[i] = directory.getChar();
                pageStarts[i + 1] = pageStarts[i] + directory.getInt();
            }
        }
    }

    Metrics metrics() {
        return metrics;
    }

    /** What it takes if its file is in memory, and every page has been measured. */
    int bytes() {
        return pageStarts[pageNumbers.length] + PAGE_SIZE * pageNumbers.length;
    }

    @Override
    public int advanceOf(int codePoint) {
        int index = Arrays.binarySearch(pageNumbers, codePoint >> PAGE_BITS);
        if (index < 0) {
            return NONE;
        }
        byte[] known = advances.get(index);
        if (known == null) {
            known = new byte[PAGE_SIZE];
            byte[] page = page(index);
            var offsets = ByteBuffer.wrap(page);
            for (int i = 0; i < PAGE_SIZE; i++) {
                int offset = offsets.getInt();
                known[i] = (byte) (offset == 0 ? 0 : page[offset] + 1);
            }
            advances.set(index, known);
        }
        return (known[codePoint % PAGE_SIZE] & 0xFF) - 1;
    }

    @Override
    public @Nullable Glyph find(int codePoint) {
        int index = Arrays.binarySearch(pageNumbers, codePoint >> PAGE_BITS);
        if (index < 0) {
            return null;
        }
        if (GlyphCache.get(cacheKey | codePoint) instanceof Glyph cached) {
            return cached;
        }
        byte[] page = page(index);
        int offset = ByteBuffer.wrap(page).getInt(Integer.BYTES * (codePoint % PAGE_SIZE));
        if (offset == 0) {
            return null;
        }
        Glyph glyph = unpack(page, offset);
        GlyphCache.put(cacheKey | codePoint, glyph);
        return glyph;
    }

    private byte[] page(int index) {
        long key = cacheKey | (Character.MAX_CODE_POINT + 1L + index);
        if (GlyphCache.get(key) instanceof byte[] cached) {
            return cached;
        }
        try (InputStream file = source.open();
                var inflated = new InflaterInputStream(file)) {
            file.skipNBytes(pageStarts[index]);
            byte[] page = inflated.readAllBytes();
            GlyphCache.put(key, page);
            return page;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Glyph unpack(byte[] page, int at) {
        int width = page[at + 3];
        int height = page[at + 4];
        int depth = page[at + 5];
        int rowBytes = (width * depth + 7) / 8;
        int full = (1 << depth) - 1;
        char[] dots = new char[width * height];
        int count = 0;
        for (int y = 0, row = at + GLYPH_HEADER; y < height; y++, row += rowBytes) {
            for (int x = 0, bit = 0; x < width; x++, bit += depth) {
                int coverage = page[row + (bit >> 3)] >> (8 - depth - (bit & 7)) & full;
                if (coverage > 0) {
                    dots[count++] = Glyph.dot(x, y, coverage * Glyph.FULL / full);
                }
            }
        }
        return new Glyph(page[at] & 0xFF, page[at + 1], page[at + 2], width, height, Arrays.copyOf(dots, count));
    }
}
