package org.oledgateway.render.text;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bundled fonts, each opened when it is first used. What one lacks comes from a CJK font, or from the next smaller. */
public final class Fonts {
    /** Their heights, from the largest down. */
    public static final List<Integer> SIZES = List.of(48, 32, 24, 20, 14, 12, 10, 9, 7, 6);

    /** The height of the larger CJK font, which has all the characters. The smaller one has seven rows. */
    static final int CJK_HEIGHT = 12;

    private static final int SMALLEST = 6;
    private static final int CELL_HEIGHT = 8;
    private static final int FIRST_CJK = 0x2460;
    private static final int LAST_CJK = 0xD7A3;
    private static final Map<String, Font> OPENED = new HashMap<>();
    private static final Map<String, @Nullable GlyphTable> CJK_TABLES = new HashMap<>();

    private Fonts() {}

    /** The largest font that is no taller than {@code height}, or the smallest. */
    public static Font upTo(int height) {
        for (int size : SIZES) {
            if (size <= height) {
                return font(Integer.toString(size), size, size > SMALLEST);
            }
        }
        return upTo(SMALLEST);
    }

    /** Fills 5x8 cells as a character module's own letters do. A CJK character takes two. */
    public static Font cell() {
        return font("cell", CELL_HEIGHT, false);
    }

    /** For character glass driven as pixels: leaves a row and a column of each 5x8 cell free to move into. */
    public static Font glass() {
        return font("glass", CELL_HEIGHT, false);
    }

    /** The characters of a text that show as boxes, each once; {@code own} is a user's font. */
    public static String lacking(String text, @Nullable Font own) {
        var lacking = new StringBuilder();
        String printable = Printable.of(text);
        for (int i = 0; i < printable.length(); i = printable.offsetByCodePoints(i, 1)) {
            int codePoint = printable.codePointAt(i);
            if (codePoint > '~' && !has(codePoint, own) && lacking.indexOf(Character.toString(codePoint)) < 0) {
                lacking.appendCodePoint(codePoint);
            }
        }
        return lacking.toString();
    }

    static boolean has(int codePoint, @Nullable Font own) {
        return (own != null && own.has(codePoint)) || upTo(CJK_HEIGHT).has(codePoint);
    }

    private static synchronized Font font(String name, int height, boolean hasSmaller) {
        Font font = OPENED.get(name);
        if (font == null) {
            try {
                var table = new GlyphTable(new Resource(name));
                font = new Font(table, new Substitutes(height, table.metrics().ascent(), hasSmaller));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            OPENED.put(name, font);
        }
        return font;
    }

    /** Null without the CJK bundle, a fragment that adds its files to this package. */
    private static synchronized @Nullable GlyphTable cjk(String name) {
        if (!CJK_TABLES.containsKey(name)) {
            try {
                CJK_TABLES.put(name, new GlyphTable(new Resource(name)));
            } catch (FileNotFoundException e) {
                CJK_TABLES.put(name, null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return CJK_TABLES.get(name);
    }

    private record Resource(String name) implements GlyphTable.Source {
        @Override
        public InputStream open() throws IOException {
            InputStream in = Fonts.class.getResourceAsStream(name.concat(".font"));
            if (in == null) {
                throw new FileNotFoundException("the font " + name + " is not in the bundle");
            }
            return in;
        }
    }

    /** What a bundled font of this height lacks. */
    private record Substitutes(int height, int ascent, boolean hasSmaller) implements GlyphSource {
        @Override
        public @Nullable Glyph find(int codePoint) {
            GlyphTable cjk = cjkWith(codePoint);
            Glyph glyph = cjk == null ? null : cjk.find(codePoint);
            if (glyph != null) {
                return glyph.enlarged(factor(), ascent);
            }
            return hasSmaller ? upTo(height - 1).glyphs().find(codePoint) : null;
        }

        @Override
        public int advanceOf(int codePoint) {
            GlyphTable cjk = cjkWith(codePoint);
            if (cjk != null) {
                return factor() * cjk.advanceOf(codePoint);
            }
            return hasSmaller ? upTo(height - 1).glyphs().advanceOf(codePoint) : NONE;
        }

        private int factor() {
            return Math.max(1, height / CJK_HEIGHT);
        }

        /** Null unless there is a CJK font for this height that has the character. */
        private @Nullable GlyphTable cjkWith(int codePoint) {
            if (codePoint < FIRST_CJK || codePoint > LAST_CJK || height == SMALLEST) {
                return null;
            }
            GlyphTable cjk = cjk(height < CJK_HEIGHT ? "cjk-8" : "cjk-12");
            return cjk == null || cjk.advanceOf(codePoint) == NONE ? null : cjk;
        }
    }
}
