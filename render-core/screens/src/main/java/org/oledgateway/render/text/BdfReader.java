package org.oledgateway.render.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a user's font in the Glyph Bitmap Distribution Format. */
public final class BdfReader {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_PACKED_BYTES = 4 << 20;
    private static final int LARGEST = 64;
    private static final int LONGEST_LINE = 200;
    private static final int X11_NAME_FIELDS = 15;

    private final InputStream in;
    private final byte[] buffer = new byte[8192];
    private final GlyphTableWriter glyphs = new GlyphTableWriter();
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
            throw new IOException("a font file may have up to 32 MB");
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
        String registry = "";
        String variant = "";
        BdfEncoding encoding = null;
        // Many fonts end after their last character, with no ENDFONT.
        for (line = line(); line != null && !line.get(0).equals("ENDFONT"); line = nextLine()) {
            String last = line.get(line.size() - 1).replace("\"", "");
            switch (line.get(0)) {
                case "FONT" -> {
                    String[] fields = String.join(" ", line).split("-", -1);
                    registry = fields.length == X11_NAME_FIELDS ? fields[fields.length - 2] : registry;
                    variant = fields.length == X11_NAME_FIELDS ? fields[fields.length - 1] : variant;
                }
                case "CHARSET_REGISTRY" -> registry = last;
                case "CHARSET_ENCODING" -> variant = last;
                case "DWIDTH" -> advance = number(line, 1, 0, 2 * LARGEST);
                case "STARTCHAR" -> {
                    encoding = encoding == null ? BdfEncoding.of(registry + "-" + variant) : encoding;
                    glyph(encoding);
                }
                default -> {}
            }
        }
        if (glyphs.bytes() == 0) {
            throw new IOException(
                    encoding == null || registry.isEmpty()
                            ? "the font has no characters"
                            : "the font's encoding " + registry + "-" + variant + " is unknown; convert it to Unicode");
        }
        equalizeDigits();
        Font bundled = Fonts.upTo(ascent + descent);
        int digits = digitHeight > 0 ? digitHeight : Math.min(ascent, bundled.digitHeight());
        return new Font(glyphs.finish(new GlyphTable.Metrics(ascent, descent, digits, 0)), bundled.glyphs());
    }

    private void glyph(BdfEncoding encoding) throws IOException {
        int code = BdfEncoding.NONE;
        List<String> box = List.of("BBX");
        for (List<String> line = line(); !line.get(0).equals("BITMAP"); line = line()) {
            switch (line.get(0)) {
                case "ENCODING" -> code = encoding.unicode(number(line, 1, -1, Character.MAX_CODE_POINT));
                case "DWIDTH" -> advance = number(line, 1, 0, 2 * LARGEST);
                case "BBX" -> box = line;
                default -> {}
            }
        }
        int width = number(box, 1, 0, LARGEST);
        int height = width == 0 ? 0 : number(box, 2, 0, LARGEST);
        int top = number(box, 4, -LARGEST, LARGEST - 1) + height;
        if (code == BdfEncoding.NONE || Icons.isIcon(code)) {
            return;
        }
        int rowBytes = (width + 7) / 8;
        ByteBuffer packed = ByteBuffer.allocate(GlyphTable.GLYPH_HEADER + height * rowBytes);
        for (int field : new int[] {advance, number(box, 3, -LARGEST, LARGEST), top, width, height, 1}) {
            packed.put((byte) field);
        }
        for (int y = 0; y < height; y++) {
            if (row(rowBytes, packed)) {
                ascent = Math.max(ascent, top - y);
                descent = Math.max(descent, y + 1 - top);
                digitHeight = code == '0' ? Math.max(digitHeight, top - y) : digitHeight;
            }
        }
        glyphs.put(code, packed.array());
        if (glyphs.bytes() > MOST_PACKED_BYTES) {
            throw new IOException("the font's characters take more than 4 MB; leave some out");
        }
    }

    /** Returns whether any of its dots is lit. */
    private boolean row(int length, ByteBuffer packed) throws IOException {
        String digits = line().get(0);
        int lit = 0;
        for (int i = 0; i < 2 * length; i += 2) {
            int high = i < digits.length() ? Character.digit(digits.charAt(i), 16) : 0;
            int low = i + 1 < digits.length() ? Character.digit(digits.charAt(i + 1), 16) : 0;
            if (high < 0 || low < 0) {
                throw new IOException("line " + lineNumber + " should be a row of hexadecimal digits");
            }
            packed.put((byte) (high << 4 | low));
            lit |= high | low;
        }
        return lit != 0;
    }

    /** Gives all digits the advance of the widest, so that numbers stand still. */
    private void equalizeDigits() {
        List<byte[]> digits = new ArrayList<>();
        int widest = 0;
        for (int digit = '0'; digit <= '9'; digit++) {
            byte[] glyph = glyphs.get(digit);
            if (glyph != null) {
                digits.add(glyph);
                widest = Math.max(widest, glyph[0] & 0xFF);
            }
        }
        for (byte[] glyph : digits) {
            glyph[1] = (byte) (glyph[1] + (widest - (glyph[0] & 0xFF)) / 2);
            glyph[0] = (byte) widest;
        }
    }

    private int number(List<String> line, int place, int min, int max) throws IOException {
        int number;
        try {
            number = Integer.parseInt(place < line.size() ? line.get(place) : "");
        } catch (NumberFormatException e) {
            number = Integer.MIN_VALUE;
        }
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
