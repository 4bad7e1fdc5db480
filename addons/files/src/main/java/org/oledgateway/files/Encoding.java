package org.oledgateway.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file's text is stored.
 *
 * @param marked whether it starts with a byte-order mark
 */
record Encoding(Charset charset, boolean marked) {
    static final Encoding PLAIN = new Encoding(UTF_8, false);

    private static final String MARK = "\uFEFF";
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    // UTF-32LE comes before UTF-16LE, since its mark begins with the other's.
    private static final List<Charset> MARKABLE =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x19\\x1b-\\x1f]");
    private static final Pattern COMMENT = Pattern.compile("(?s)\\s*[#!].*");
    /** A UTF-8 sequence, or a whole word of bytes beyond ASCII, as Cyrillic, Greek and Asian code pages give. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xf4][\\x80-\\xbf]{2}|(?=.{0,3}[\\xc0-\\xff])[\\xa1-\\xff]{4}|([\\x82\\x83].){2}");

    static Encoding of(byte[] bytes) {
        for (Charset charset : MARKABLE) {
            byte[] mark = MARK.getBytes(charset);
            if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
                return new Encoding(charset, true);
            }
        }
        // Keys are ASCII, so in UTF-16 many bytes are zero, nearly all on the same side.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > 1) {
            return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, false);
        }
        return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) ? PLAIN : new Encoding(WINDOWS, false);
    }

    /** The text without its mark. Refuses, naming the line, whatever could only be guessed at. */
    String decode(byte[] bytes) throws IOException {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean broken = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        Matcher control = CONTROL.matcher(text);
        if (control.find()) {
            throw refusal(text.substring(0, control.start()), "holds bytes that are not text");
        }
        if (broken) {
            throw refusal(text, "is cut off or is not " + charset.name() + " text; save the file as UTF-8");
        }
        if (charset.equals(WINDOWS)) {
            checkWestern(new String(bytes, ISO_8859_1).lines().toList());
        }
        return text.startsWith(MARK) ? text.substring(MARK.length()) : text;
    }

    byte[] encode(String text) {
        return (marked ? MARK + text : text).getBytes(charset);
    }

    /** Whether this text, written as it is, would be read back the same. */
    boolean carries(String text) {
        return charset.newEncoder().canEncode(text)
                && !(charset.equals(WINDOWS)
                        && NOT_WESTERN
                                .matcher(new String(encode(text), ISO_8859_1))
                                .find());
    }

    private static void checkWestern(List<String> lines) throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!COMMENT.matcher(line).matches() && NOT_WESTERN.matcher(line).find()) {
                throw new IOException("line " + (i + 1)
                        + ": the file mixes encodings or has a code page other than Windows-1252; save it as UTF-8");
            }
        }
    }

    private static IOException refusal(String before, String cause) {
        return new IOException("line " + (before + ".").lines().count() + " " + cause);
    }
}
