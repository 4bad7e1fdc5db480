package org.oledgateway.render.text;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bundled fonts as one text needs them: with a user's font for what they lack, and large enough for its script. */
public final class FontFamily {
    private final Map<Font, Font> extended = new HashMap<>();
    private final @Nullable Font extra;
    private final int leastHeight;

    /**
     * For a printable text.
     *
     * @param own the text's own font, if it has one
     * @param extras of these, the first is taken that has a character that would be missing
     */
    public FontFamily(String text, @Nullable Font own, @Nullable Font... extras) {
        Font needed = null;
        int least = 0;
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            least = isIntricate(codePoint) ? Fonts.CJK_HEIGHT : least;
            for (Font font : extras) {
                if (needed == null && font != null && !Fonts.has(codePoint, own) && font.has(codePoint)) {
                    needed = font;
                }
            }
        }
        this.extra = needed;
        this.leastHeight = needed == null ? least : Math.min(Fonts.CJK_HEIGHT, needed.height());
    }

    /** The bundled font of this size, or the next smaller. Its line is higher where the user's font needs that. */
    public Font upTo(int size) {
        return extend(Fonts.upTo(size));
    }

    public Font extend(Font font) {
        Font more = extra;
        return more == null ? font : extended.computeIfAbsent(font, plain -> plain.with(more));
    }

    /** Whether the text can be read with ease in the bundled font of this size. */
    public boolean isLegible(int size) {
        return size >= leastHeight;
    }

    /** Hiragana, ideographs, Hangul, and Vietnamese with its stacked accents. */
    private static boolean isIntricate(int codePoint) {
        return (codePoint >= 0x1EA0 && codePoint <= 0x1EF9)
                || (codePoint >= 0x3041 && codePoint <= 0x3096)
                || (codePoint >= 0x3105 && codePoint <= 0xD7A3);
    }
}
