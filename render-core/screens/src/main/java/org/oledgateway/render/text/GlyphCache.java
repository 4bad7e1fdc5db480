package org.oledgateway.render.text;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pages and glyphs of all fonts that were last used, within a fixed amount of memory. Thread-safe. */
final class GlyphCache {
    static final int MOST_BYTES = 400_000;

    private static final int ENTRY_BYTES = 120;
    private static final Map<Long, Object> ENTRIES = new LinkedHashMap<>(64, 0.75f, true);
    private static int bytes;

    private GlyphCache() {}

    static synchronized @Nullable Object get(long key) {
        return ENTRIES.get(key);
    }

    /** Takes a {@link Glyph} or the bytes of a page. */
    static synchronized void put(long key, Object entry) {
        Object replaced = ENTRIES.put(key, entry);
        bytes += sizeOf(entry) - (replaced == null ? 0 : sizeOf(replaced));
        for (Iterator<Object> oldest = ENTRIES.values().iterator(); bytes > MOST_BYTES; oldest.remove()) {
            bytes -= sizeOf(oldest.next());
        }
    }

    static synchronized int bytes() {
        return bytes;
    }

    private static int sizeOf(Object entry) {
        return ENTRY_BYTES + (entry instanceof Glyph glyph ? 2 * glyph.dotCount() : ((byte[]) entry).length);
    }
}
