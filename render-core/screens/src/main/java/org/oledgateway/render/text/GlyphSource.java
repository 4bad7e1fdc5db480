package org.oledgateway.render.text;

import org.jspecify.annotations.Nullable;

/** Where a font gets its glyphs. */
interface GlyphSource {
    /** What {@link #advanceOf} gives for a character that it lacks. */
    int NONE = -1;

    @Nullable
    Glyph find(int codePoint);

    /** That of the glyph, which need not be unpacked for it. */
    int advanceOf(int codePoint);

    /** What the first lacks comes from the second. */
    record Chain(GlyphSource first, GlyphSource second) implements GlyphSource {
        @Override
        public @Nullable Glyph find(int codePoint) {
            return (first.advanceOf(codePoint) == NONE ? second : first).find(codePoint);
        }

        @Override
        public int advanceOf(int codePoint) {
            int advance = first.advanceOf(codePoint);
            return advance == NONE ? second.advanceOf(codePoint) : advance;
        }
    }
}
