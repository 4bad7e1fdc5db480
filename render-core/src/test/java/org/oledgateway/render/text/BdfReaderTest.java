package org.oledgateway.render.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BdfReaderTest {
    private static final String FONT = """
            STARTFONT 2.1
            COMMENT Größe
            CHARSET_REGISTRY "KOI8"
            CHARSET_ENCODING "R"
            CHARS 1
            STARTCHAR ZHE
            ENCODING 246
            DWIDTH 11 0
            BBX 9 2 1 6
            BITMAP
            8880
            7f00
            ENDCHAR
            ENDFONT
            """;

    private static Font read(byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile("font", ".bdf"), content);
        try {
            return BdfReader.read(file);
        } finally {
            Files.delete(file);
        }
    }

    private static String refusal(String content) {
        return assertThrows(IOException.class, () -> read(content.getBytes(StandardCharsets.UTF_8)))
                .getMessage();
    }

    @Test
    void readsAFontHoweverItWasSaved() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String lineEnd : List.of("\n", " \r\n", "\r")) {
                String text = (charset.startsWith("UTF") ? "\uFEFF" : "") + FONT.replace("\n", lineEnd);
                Font font = read(text.getBytes(Charset.forName(charset)));
                Glyph glyph = font.glyph('Ж');
                assertEquals(List.of(0x8880L << 48, 0x7F00L << 48), FontsTest.dots(glyph));
                assertEquals(List.of(11, 1, 8, 8), List.of(glyph.advance(), glyph.left(), glyph.top(), font.height()));
                assertEquals(FontsTest.dots(Fonts.upTo(8).glyph('A')), FontsTest.dots(font.glyph('A')));
            }
        }
    }

    @Test
    void namesWhatIsWrong() {
        assertTrue(refusal("\0\1\0\0glyf").startsWith("not a BDF font"));
        assertEquals("the font is cut off after line 11", refusal(FONT.substring(0, FONT.indexOf("7f00"))));
        assertEquals("line 12 should be a row of hexadecimal digits", refusal(FONT.replace("7f00", "zz")));
        assertEquals("near line 10, BBX needs a number from 0 to 64", refusal(FONT.replace("BBX 9", "BBX 9000")));
        assertEquals("the font has no characters", refusal("STARTFONT 2.1\nENDFONT"));
        assertEquals("a font file may have up to 8 MB", refusal(" ".repeat(9 << 20)));
    }

    @Property(seed = "5", tries = 500)
    void aDamagedFontIsUsableOrRefusedInOneLine(
            @ForAll @IntRange(max = 150) int at, @ForAll @IntRange(max = 4) int lost, @ForAll("damage") String damage) {
        try {
            Font font =
                    read((FONT.substring(0, at) + damage + FONT.substring(at + lost)).getBytes(StandardCharsets.UTF_8));
            assertTrue(font.height() > 0 && font.advance("Жa😀") > 0);
        } catch (IOException e) {
            assertEquals(1, e.getMessage().lines().count());
        }
    }

    @Provide
    Arbitrary<String> damage() {
        return Arbitraries.oneOf(
                Arbitraries.strings().all().ofMaxLength(3),
                Arbitraries.strings().withChars("-0169 \n").ofMaxLength(12));
    }
}
