package org.oledgateway.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String CLEAN = "# Größe\ntitle = Boiler\nrow.1 = Größe | {flow} °C, 5 €\n";
    private static final Map<String, String> SETTINGS = Map.of("title", "Boiler", "row.1", "Größe | {flow} °C, 5 €");

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAndKeepsEachEncodingAndLineEnd(Charset charset, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            String text = (marked ? "\uFEFF" : "") + CLEAN.replace("\n", end);
            Document document = Document.parse(text.getBytes(charset));
            assertEquals(SETTINGS, document.settings());

            Document edited = document.with(Map.of("title", "Küche", "row.1", SETTINGS.get("row.1"), "priority", "2"));
            assertArrayEquals(
                    (text.replace("Boiler", "Küche") + "priority = 2" + end).getBytes(charset), edited.bytes());
        }
    }

    @Test
    void strayBlanksMeanNothing() throws IOException {
        assertEquals(
                Map.of("a", "1", "b", "x  y"),
                parse(" \t a\u00a0=\t1 \u00a0\n  \n\uFEFF  # b = 2\n\u200bb=x  y\u200b\t\n\u001a")
                        .settings());
    }

    @Test
    void thePropertiesSyntaxMeansWhatItDoesInJava() throws IOException {
        String text = """
                ! comment \\
                colon: 1
                blank 2
                long = one, \\
                       # two
                escapes = \\u00b0C\\tx\\\\y \\= \\q
                with\\ blank = a = b # no comment
                variable = ${x}
                empty =
                """;
        Properties expected = new Properties();
        expected.load(new StringReader(text));
        assertEquals(expected, parse(text).settings());
    }

    @Test
    void quotesAreSyntaxOnlyWhereEveryValueHasThem() throws IOException {
        Document typed = parse("module=\"WEH000802A\"\nrs=I\"7\"\ndata=I[\"4\", \\\n \"5\"]\n");
        assertEquals(Map.of("module", "WEH000802A", "rs", "7", "data", "4,5"), typed.settings());
        assertEquals(
                "rs=I\"7\"\ne = \"8\"\n",
                new String(typed.with(Map.of("rs", "7", "e", "8")).bytes(), UTF_8));
        assertEquals(Map.of("a", "\"x\" or \"y\""), parse("a = \"x\" or \"y\"").settings());
        assertEquals(Map.of("a", "\"x\"", "b", "y"), parse("a = \"x\"\nb = y").settings());
    }

    @Test
    void whatIsAmbiguousIsRefusedWithItsLine() {
        assertEquals(
                "line 4: 'Title' already has another value on line 1; remove one of them",
                refusal("title = a\\\n b\n\nTitle = c\n".getBytes(UTF_8)));
        assertEquals("line 2: expected KEY = VALUE, or # before a comment", refusal("a = 1\r\nmodu".getBytes(UTF_8)));
        assertEquals(
                "line 1: \\u needs four hex digits; write a backslash as \\\\",
                refusal("a = C:\\users".getBytes(UTF_8)));
        assertEquals("line 2 holds bytes that are not text", refusal("a = 1\n\0\0\0\0\0".getBytes(UTF_8)));
        assertEquals(
                "line 2 is cut off or is not UTF-16LE text; save the file as UTF-8",
                refusal(Arrays.copyOf("a = 1\nb = 2".getBytes(UTF_16LE), 15)));
        String mixed = "line 2: the file mixes encodings or has a code page other than Windows-1252; save it as UTF-8";
        assertEquals(mixed, refusal("a = °C\nb = Â°C\n".getBytes(ISO_8859_1)));
        assertEquals(mixed, refusal("a = 1\nb = 온도 센서\n".getBytes(Charset.forName("EUC-KR"))));
        assertEquals(mixed, refusal("a = 1\nb = Привет\n".getBytes(Charset.forName("windows-1251"))));
    }

    @Test
    void aKeyMayBeRepeatedWithTheSameValue() throws IOException {
        assertEquals(Map.of("a", "1"), parse("a = 1\nA=1 \n").settings());
    }

    @Test
    void anEditChangesOnlyWhatDiffers() throws IOException {
        Document before = parse("# panel\n  Module : OLD\ni2c=1\n\n# pin\nreset=\nrank = \\\n 2\nBus.target = (a=b)");
        Document after = before.with(Map.of("module", "NEW", "rank", "2", "spi", "0.0"));
        assertEquals(
                "# panel\n  Module : NEW\n\n# pin\nreset=\nrank = \\\n 2\nBus.target = (a=b)\nspi = 0.0\n",
                new String(after.bytes(), UTF_8));
    }

    @Property(seed = "1", tries = 500)
    void anyValueIsReadBackAsItWasWritten(@ForAll("values") String value) throws IOException {
        Map<String, String> wanted = Map.of("a", value, "b", value);
        for (byte[] file : List.of(
                "a 1\\".getBytes(UTF_8),
                "a=\"1\"".getBytes(UTF_8),
                "#°\na=1".getBytes(WINDOWS),
                "a=1".getBytes(UTF_16LE))) {
            assertEquals(
                    wanted,
                    Document.parse(Document.parse(file).with(wanted).bytes()).settings());
        }
    }

    @Property(seed = "2", tries = 2000)
    void anyFileIsKeptToTheByteOrRefusedWithALine(@ForAll("files") String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        try {
            assertArrayEquals(bytes, Document.parse(bytes).bytes());
        } catch (IOException e) {
            assertTrue(e.getMessage().matches("line \\d+.*"), e.getMessage());
        }
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.strings()
                .withChars("\\\"=:#![]I u1\n\r\t\0°Ã€Ж\u2028\ud83d")
                .ofMaxLength(8)
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    @Provide
    Arbitrary<String> files() {
        return Arbitraries.strings()
                .withChars("aaa===u\\\"[]:# \n\n\r\0\u00ff\u00fe\u00c3\u00a4\u0081")
                .ofMaxLength(12);
    }

    private static Document parse(String text) throws IOException {
        return Document.parse(text.getBytes(UTF_8));
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(IOException.class, () -> Document.parse(bytes)).getMessage();
    }
}
