package org.oledgateway.render.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A bitmap font with its fallbacks. It takes text that is {@link Printable}. Thread-safe. */
public final class Font {
    private static final int REPLACEMENT = 0xFFFD;

    /** Larger glyphs stay only in the {@link GlyphCache}, which has a limit. */
    private static final int MOST_KEPT_DOTS = 100;

    private final GlyphTable table;
    private final GlyphSource glyphs;
    private final int ascent;
    private final int descent;
    private final int spacing;

    /** ASCII. Threads may race to fill a place, which is harmless since glyphs are immutable. */
    private final @Nullable Glyph[] common = new Glyph[128];

    Font(GlyphTable table, GlyphSource fallback) {
        this(
                table,
                new GlyphSource.Chain(table, fallback),
                table.metrics().ascent(),
                table.metrics().descent());
    }

    private Font(GlyphTable table, GlyphSource glyphs, int ascent, int descent) {
        this.table = table;
        this.glyphs = glyphs;
        this.ascent = ascent;
        this.descent = descent;
        this.spacing = table.metrics().spacing();
    }

    /** With the glyphs of {@code extra} for the characters that it lacks, and a line that is high enough for them. */
    public Font with(Font extra) {
        var both = new GlyphSource.Chain(glyphs, extra.table);
        return new Font(table, both, Math.max(ascent, extra.ascent), Math.max(descent, extra.descent));
    }

    /** About how much memory a user's font takes, without its fallbacks. */
    public long bytes() {
        return table.bytes() + 2L * MOST_KEPT_DOTS * common.length;
    }

    /** The rows above the baseline, accents included. */
    public int ascent() {
        return ascent;
    }

    public int height() {
        return ascent + descent;
    }

    public int digitHeight() {
        return table.metrics().digitHeight();
    }

    /** The blank columns that end each glyph's advance. */
    public int spacing() {
        return spacing;
    }

    /** How far the text moves the pen. All digits move it alike. */
    public int advance(String text) {
        int advance = 0;
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            advance += advance(codePoint);
            i += Character.charCount(codePoint);
        }
        return advance;
    }

    /** How far a character moves the pen. */
    public int advance(int codePoint) {
        Glyph kept = codePoint < common.length ? common[codePoint] : null;
        int advance = kept == null ? glyphs.advanceOf(codePoint) : kept.advance();
        return advance == GlyphSource.NONE ? glyphs.advanceOf(REPLACEMENT) : advance;
    }

    /** From the text's first column to its last. */
    public int width(String text) {
        return Math.max(0, advance(text) - spacing);
    }

    /** The replacement glyph if neither the font nor a fallback has the character. */
    public Glyph glyph(int codePoint) {
        Glyph glyph = codePoint < common.length ? common[codePoint] : null;
        if (glyph == null) {
            glyph = glyphs.find(codePoint);
            glyph = glyph == null ? Objects.requireNonNull(glyphs.find(REPLACEMENT)) : glyph;
            if (codePoint < common.length && glyph.dotCount() <= MOST_KEPT_DOTS) {
                common[codePoint] = glyph;
            }
        }
        return glyph;
    }

    /** Whether the font or a fallback has the character. */
    boolean has(int codePoint) {
        return glyphs.advanceOf(codePoint) != GlyphSource.NONE;
    }

    /** Its own and its fallbacks'. */
    GlyphSource glyphs() {
        return glyphs;
    }
}
