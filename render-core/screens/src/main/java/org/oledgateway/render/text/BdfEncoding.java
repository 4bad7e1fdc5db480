package org.oledgateway.render.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the character codes of a BDF font into Unicode. */
final class BdfEncoding {
    /** The code of a glyph that stands for no known character. */
    static final int NONE = -1;

    /** Where X11 numbers the characters of a set without the high bits that its charset has. */
    private static final int HIGH_BITS = 0x8080;

    private record Known(String pattern, String charset, int extraBits) {}

    private static final List<Known> KNOWN = List.of(
            new Known("(ISO8859|KOI8)-(\\w+)", "$1-$2", 0),
            new Known(".*(?:CP|WINDOWS)-?(125\\d)\\b.*", "windows-$1", 0),
            new Known(".*(?:CP|IBM|OEM|DOS)-?(\\d{3})\\b.*", "cp$1", 0),
            new Known("JISX0201.*", "JIS_X0201", 0),
            new Known("JISX0208.*|JISC6226.*", "EUC-JP", HIGH_BITS),
            new Known("JISX0212.*", "EUC-JP", 0x8F0000 | HIGH_BITS),
            new Known("GB2312.*", "GB2312", HIGH_BITS),
            new Known("GBK.*", "GBK", 0),
            new Known("BIG5.*", "Big5", 0),
            new Known("KSC5601.*|KSX1001.*", "EUC-KR", HIGH_BITS),
            new Known("TIS620.*", "TIS-620", 0));

    private final @Nullable Charset charset;
    private final int extraBits;
    private final int highestPlain;

    private BdfEncoding(@Nullable Charset charset, int extraBits, int highestPlain) {
        this.charset = charset;
        this.extraBits = extraBits;
        this.highestPlain = highestPlain;
    }

    /**
     * Of a font in an unknown encoding only ASCII is taken, since its other letters would be wrong.
     *
     * @param name the font's registry and encoding in capitals, such as {@code ISO10646-1}
     */
    static BdfEncoding of(String name) throws IOException {
        if (name.matches("-.*|.*(10646|UNICODE|FONTSPECIFIC).*")) {
            return new BdfEncoding(null, 0, Character.MAX_CODE_POINT);
        }
        for (Known known : KNOWN) {
            if (name.matches(known.pattern())) {
                String charset = name.replaceFirst(known.pattern(), known.charset());
                if (Charset.isSupported(charset)) {
                    // Some fonts that say ISO 8859-1 go on in Unicode.
                    int highestPlain = name.equals("ISO8859-1") ? Character.MAX_CODE_POINT : '~';
                    return new BdfEncoding(Charset.forName(charset), known.extraBits(), highestPlain);
                }
                if (known.extraBits() != 0) {
                    throw new IOException("this Java runtime lacks the charset " + charset + "; use a Unicode font");
                }
            }
        }
        return new BdfEncoding(null, 0, '~');
    }

    int unicode(int code) {
        if (code <= highestPlain || charset == null) {
            return code <= highestPlain ? code : NONE;
        }
        if (code > 0xFF && charset.newEncoder().maxBytesPerChar() == 1) {
            return code;
        }
        int all = code > 0xFF ? code | extraBits : code;
        byte[] bytes = new byte[all > 0xFFFF ? 3 : all > 0xFF ? 2 : 1];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (all >> (8 * (bytes.length - 1 - i)));
        }
        String text = new String(bytes, charset);
        return text.length() == 1 && text.charAt(0) != 0xFFFD ? text.charAt(0) : NONE;
    }
}
