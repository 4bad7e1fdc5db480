package org.oledgateway.support.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file's text is stored.
 *
 * @param marked whether it starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
    public static final Encoding PLAIN = new Encoding(UTF_8, false);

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

    public static Encoding of(byte[] bytes) {
        for (Charset charset : MARKABLE) {
            byte[] mark = MARK.getBytes(charset);
            if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
                return new Encoding(charset, true);
            }
        }
        // Keys, digits and line ends are ASCII, so in UTF-16 many bytes are zero, nearly all on the same side.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > 1) {
            return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, false);
        }
        return Utf8.decode(bytes).isPresent() ? PLAIN : new Encoding(WINDOWS, false);
    }

    /**
     * Returns the first line of a file, given its first bytes. A NUL ends the line too, as it does in the device tree.
     * Nothing is refused, and a character that the read has cut in two is left out.
     */
    public static String firstLine(byte[] start) {
        byte[] line = untilLineEnd(new String(start, ISO_8859_1)).getBytes(ISO_8859_1);
        Encoding whole = of(start);
        boolean utf16 = whole.charset.equals(UTF_16LE) || whole.charset.equals(UTF_16BE);
        if (whole.marked || (utf16 && !isListOfStrings(start, line))) {
            String text = decodeLeniently(start, whole.charset);
            return untilLineEnd(text.startsWith(MARK) ? text.substring(MARK.length()) : text);
        }
        // One whole character beyond ASCII shows that the line is UTF-8, even if it is cut off or damaged elsewhere.
        String text = decodeLeniently(line, UTF_8);
        return text.chars().anyMatch(c -> c > 0x7F && c != 0xFFFD) ? text : new String(line, WINDOWS);
    }

    /** The text without its mark. Refuses, naming the line, whatever could only be guessed at. */
    public String decode(byte[] bytes) throws IOException {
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

    public byte[] encode(String text) {
        return (marked ? MARK + text : text).getBytes(charset);
    }

    /** Whether this text, written as it is, would be read back the same. */
    public boolean carries(String text) {
        return charset.newEncoder().canEncode(text)
                && !(charset.equals(WINDOWS)
                        && NOT_WESTERN
                                .matcher(new String(encode(text), ISO_8859_1))
                                .find());
    }

    /** The NULs between strings can all fall on one side, as in UTF-16, but then ordinary text comes before the first. */
    private static boolean isListOfStrings(byte[] start, byte[] line) {
        return start[0] != 0
                && start[1] != 0
                && Utf8.decode(line).filter(CONTROL.asPredicate().negate()).isPresent();
    }

    private static String decodeLeniently(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).decode(ByteBuffer.wrap(bytes), text, false);
        return text.flip().toString();
    }

    private static String untilLineEnd(String text) {
        int end = 0;
        while (end < text.length() && "\n\r\0".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return text.substring(0, end);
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
