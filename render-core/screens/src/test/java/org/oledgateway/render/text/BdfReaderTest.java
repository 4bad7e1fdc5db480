package org.oledgateway.render.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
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
        assertEquals("a font file may have up to 32 MB", refusal(" ".repeat(33 << 20)));
    }

    @Test
    void readsTheEncodingsOfOlderFonts() throws IOException {
        List<Long> dots = List.of(0x8880L << 48, 0x7F00L << 48);
        for (String sample : List.of(
                "IBM CP437 132 ä",
                "IBM 437 248 °",
                "microsoft cp1251 198 Ж",
                "JISX0208.1983 0 12857 温",
                "GB2312.1980 0 20034 温",
                "KSC5601.1987 0 18257 한",
                "BIG5 0 47045 溫",
                "Misc FontSpecific 200 È")) {
            String[] fields = sample.split(" ", -1);
            String text =
                    FONT.replace("KOI8", fields[0]).replace("\"R\"", fields[1]).replace("246", fields[2]);
            Glyph glyph = read(text.getBytes(StandardCharsets.UTF_8)).glyph(fields[3].charAt(0));
            assertEquals(dots, FontsTest.dots(glyph), sample);
        }
        assertEquals(
                "the font's encoding VISCII-R is unknown; convert it to Unicode",
                refusal(FONT.replace("KOI8", "VISCII")));
    }

    @Test
    void takesAFontThatEndsAfterItsLastCharacter() throws IOException {
        Font font = read(FONT.replace("ENDFONT", "").getBytes(StandardCharsets.UTF_8));
        assertEquals(11, font.glyph('Ж').advance());
    }

    @Test
    void takesAFontOfAllUnicodeAndKeepsLittleOfItUnpacked() throws IOException {
        var text = new StringBuilder("STARTFONT 2.1\nCHARSET_REGISTRY ISO10646\n");
        for (int code = 0x100; code < 0xD800; code++) {
            text.append("STARTCHAR x\nENCODING " + code + "\nDWIDTH 16 0\nBBX 16 16 0 -2\nBITMAP\n")
                    .append((HexFormat.of().toHexDigits((short) code) + "\n").repeat(16))
                    .append("ENDCHAR\n");
        }
        Font font = read(text.toString().getBytes(StandardCharsets.UTF_8));
        for (int code = 0x100; code < 0xD800; code += 7) {
            assertEquals((long) code << 48, font.glyph(code).row(15));
            assertTrue(GlyphCache.bytes() <= GlyphCache.MOST_BYTES);
        }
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
