package org.oledgateway.render.text;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a user's font in the Glyph Bitmap Distribution Format. */
public final class BdfReader {
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_PACKED_BYTES = 1 << 20;
    private static final int LARGEST = 64;
    private static final int LONGEST_LINE = 200;
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}");

    private final InputStream in;
    private final byte[] buffer = new byte[8192];
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private int buffered;
    private int position;
    private int lineFeeds;
    private int lineNumber;
    private int advance;
    private int ascent = 1;
    private int descent;
    private int digitHeight;

    private BdfReader(InputStream in) {
        this.in = in;
    }

    /**
     * What the font lacks comes from a bundled one of its size.
     *
     * @throws IOException with a message for the user
     */
    public static Font read(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new IOException("a font file may have up to 8 MB");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new BdfReader(in).font();
        }
    }

    private Font font() throws IOException {
        List<String> line = nextLine();
        if (line == null || !line.get(0).equals("STARTFONT")) {
            throw new IOException("not a BDF font; convert TrueType with otf2bdf and PCF with pcf2bdf");
        }
        packed.writeBytes(new byte[GlyphTable.HEADER]);
        String registry = "";
        String encoding = "";
        for (line = line(); !line.get(0).equals("ENDFONT"); line = line()) {
            String last = line.get(line.size() - 1).replace("\"", "");
            switch (line.get(0)) {
                case "CHARSET_REGISTRY" -> registry = last;
                case "CHARSET_ENCODING" -> encoding = last;
                case "DWIDTH" -> advance = number(line, 1, 0, 2 * LARGEST);
                case "STARTCHAR" -> glyph(registry + "-" + encoding);
                default -> {}
            }
        }
        if (packed.size() == GlyphTable.HEADER) {
            throw new IOException("the font has no characters");
        }
        byte[] bytes = packed.toByteArray();
        bytes[0] = (byte) ascent;
        bytes[1] = (byte) descent;
        bytes[2] = (byte) (digitHeight > 0 ? digitHeight : ascent);
        int height = ascent + descent;
        return new Font(new GlyphTable(bytes), () -> Optional.of(Fonts.upTo(height)), false);
    }

    private void glyph(String charset) throws IOException {
        int code = -1;
        List<String> box = List.of("BBX");
        for (List<String> line = line(); !line.get(0).equals("BITMAP"); line = line()) {
            switch (line.get(0)) {
                case "ENCODING" -> code = unicode(number(line, 1, -1, Character.MAX_CODE_POINT), charset);
                case "DWIDTH" -> advance = number(line, 1, 0, 2 * LARGEST);
                case "BBX" -> box = line;
                default -> {}
            }
        }
        int width = number(box, 1, 0, LARGEST);
        int height = width == 0 ? 0 : number(box, 2, 0, LARGEST);
        int bottom = number(box, 4, -LARGEST, LARGEST - 1);
        if (code < 0) {
            return;
        }
        var out = new DataOutputStream(packed);
        out.writeInt(code);
        for (int field : new int[] {advance, number(box, 3, -LARGEST, LARGEST), bottom + height, width, height}) {
            out.writeByte(field);
        }
        for (int y = 0; y < height; y++) {
            if (row((width + 7) / 8)) {
                ascent = Math.max(ascent, bottom + height - y);
                descent = Math.max(descent, y + 1 - bottom - height);
                digitHeight = code == '0' ? Math.max(digitHeight, bottom + height - y) : digitHeight;
            }
        }
        if (packed.size() > MOST_PACKED_BYTES) {
            throw new IOException("the font's characters take more than 1 MB; leave some out");
        }
    }

    /** Returns whether any of its dots is lit. */
    private boolean row(int length) throws IOException {
        String digits = line().get(0);
        int lit = 0;
        for (int i = 0; i < 2 * length; i += 2) {
            int high = i < digits.length() ? Character.digit(digits.charAt(i), 16) : 0;
            int low = i + 1 < digits.length() ? Character.digit(digits.charAt(i + 1), 16) : 0;
            if (high < 0 || low < 0) {
                throw new IOException("line " + lineNumber + " should be a row of hexadecimal digits");
            }
            packed.write(high << 4 | low);
            lit |= high | low;
        }
        return lit != 0;
    }

    private static int unicode(int code, String charset) {
        boolean legacy = code >= 0x80 && code <= 0xFF && charset.matches("(ISO8859|KOI8)-\\w+");
        return legacy && Charset.isSupported(charset)
                ? new String(new byte[] {(byte) code}, Charset.forName(charset)).codePointAt(0)
                : code;
    }

    private int number(List<String> line, int place, int min, int max) throws IOException {
        String word = place < line.size() ? line.get(place) : "";
        int number = NUMBER.matcher(word).matches() ? Integer.parseInt(word) : Integer.MIN_VALUE;
        if (number < min || number > max) {
            throw new IOException(
                    "near line " + lineNumber + ", " + line.get(0) + " needs a number from " + min + " to " + max);
        }
        return number;
    }

    private List<String> line() throws IOException {
        List<String> line = nextLine();
        if (line == null) {
            throw new IOException("the font is cut off after line " + lineNumber);
        }
        return line;
    }

    /**
     * The words of the next line that has any, in capitals. All that matters in BDF is ASCII, so skipping every other
     * byte reads UTF-16 and byte-order marks too.
     */
    private @Nullable List<String> nextLine() throws IOException {
        var line = new StringBuilder();
        for (int next = nextByte(); next >= 0; next = nextByte()) {
            if (next == '\n' || next == '\r') {
                lineFeeds += next == '\n' ? 1 : 0;
                if (!line.isEmpty()) {
                    break;
                }
            } else if (next > ' ' && next <= '~' && line.length() < LONGEST_LINE) {
                lineNumber = lineFeeds + 1;
                line.append(Character.toUpperCase((char) next));
            } else if ((next == ' ' || next == '\t') && !line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.isEmpty() ? null : List.of(line.toString().split(" "));
    }

    private int nextByte() throws IOException {
        if (position == buffered) {
            buffered = Math.max(0, in.read(buffer));
            position = 0;
        }
        return buffered == 0 ? -1 : Byte.toUnsignedInt(buffer[position++]);
    }
}
