package org.oledgateway.render.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** Gathers packed glyphs in any order, and makes of them the file of a {@link GlyphTable}, in memory. */
final class GlyphTableWriter {
    private static final int ARRAY_BYTES = 20;

    private final TreeMap<Integer, byte[][]> pages = new TreeMap<>();
    private int bytes;

    void put(int codePoint, byte[] glyph) {
        byte[][] page = pages.get(codePoint >> GlyphTable.PAGE_BITS);
        if (page == null) {
            page = new byte[GlyphTable.PAGE_SIZE][];
            pages.put(codePoint >> GlyphTable.PAGE_BITS, page);
            bytes += Integer.BYTES * page.length;
        }
        page[codePoint % GlyphTable.PAGE_SIZE] = glyph;
        bytes += ARRAY_BYTES + glyph.length;
    }

    byte @Nullable [] get(int codePoint) {
        byte[][] page = pages.get(codePoint >> GlyphTable.PAGE_BITS);
        return page == null ? null : page[codePoint % GlyphTable.PAGE_SIZE];
    }

    /** About how much memory it takes so far. */
    int bytes() {
        return bytes;
    }

    /** Lets go of each page as it is packed, so that the font is never held twice. */
    GlyphTable finish(GlyphTable.Metrics metrics) throws IOException {
        var head = new ByteArrayOutputStream();
        var directory = new DataOutputStream(head);
        directory.write(metrics.ascent());
        directory.write(metrics.descent());
        directory.write(metrics.digitHeight());
        directory.write(metrics.spacing());
        directory.writeShort(pages.size());
        List<byte[]> deflated = new ArrayList<>();
        int length = 0;
        while (!pages.isEmpty()) {
            Map.Entry<Integer, byte[][]> next = pages.pollFirstEntry();
            byte[] page = deflate(next.getValue());
            directory.writeShort(next.getKey());
            directory.writeInt(page.length);
            deflated.add(page);
            length += page.length;
        }
        ByteBuffer file = ByteBuffer.allocate(head.size() + length).put(head.toByteArray());
        deflated.forEach(file::put);
        return new GlyphTable(() -> new ByteArrayInputStream(file.array()));
    }

    private static byte[] deflate(byte[][] glyphs) throws IOException {
        var offsets = ByteBuffer.allocate(Integer.BYTES * glyphs.length);
        var data = new ByteArrayOutputStream();
        for (byte[] glyph : glyphs) {
            offsets.putInt(glyph == null ? 0 : offsets.capacity() + data.size());
            if (glyph != null) {
                data.writeBytes(glyph);
            }
        }
        var page = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(page)) {
            out.write(offsets.array());
            data.writeTo(out);
        }
        return page.toByteArray();
    }
}
