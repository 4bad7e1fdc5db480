package org.oledgateway.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackslashMistakesTest extends FolderFixture {
    private static final String REMEDY = "; write a backslash as \\\\";
    private static final String SINGLE =
            " has a single backslash, which is dropped or changes the next letter" + REMEDY;

    @Test
    void aPasswordLoadsAsEverAndItsNoteQuotesNothingOfIt() throws Exception {
        write("oled.web.cfg", "# mine\ntoken = ab\\cd\n");
        start();

        assertEquals(List.of("oled.web{token=abcd}"), configurations());
        assertEquals(List.of("oled.web.cfg: loaded, but check token: line 2" + SINGLE), problems());
    }

    @Test
    void aScreenGetsItsNotesUntilTheyAreHeeded() throws Exception {
        write("oled.screen-a.cfg", "Row.1 = C:\\temp\\new\n");
        start();
        assertEquals("row.1: line 1" + SINGLE, notesOfTheScreen());
        assertEquals(List.of(), problems());

        write("oled.screen-a.cfg", "Row.1 = C:\\\\temp\\\\new\n");
        settle();
        assertEquals(null, notesOfTheScreen());
    }

    @Test
    void aSwallowedLineIsNamed() throws Exception {
        List<String> swallowed = List.of("a: line 1 ends in a backslash, so line 2 is part of its value" + REMEDY);

        assertEquals(swallowed, notes("a = D:\\\r\nb: 2\r\n"));
        assertEquals(swallowed, notes("a = secret\\\nrow.2 = x\n"));
        assertEquals(List.of("a: line 1 ends in a backslash, which is dropped" + REMEDY), notes("a = D:\\\n\nb = 2\n"));
        assertEquals(List.of("a: line 1 ends in a backslash, which is dropped" + REMEDY), notes("a = D:\\"));
    }

    @Test
    void whatIsWrittenOnPurposeGetsNoNote() throws Exception {
        assertEquals(List.of(), notes("# C:\\temp\na = tcp\\://h\\:1 \\\\t \\u00b0\nb = one \\\n  two,\\\n  three\n"));
        assertEquals(List.of(), notes("a = [ \\\n  \"4\", \\\n  \"5\\\"\" ]\n"));
    }

    private Object notesOfTheScreen() throws IOException {
        return admin.getConfiguration("oled.screen~a", "?").getProperties().get(".oled.notes");
    }

    private static List<String> notes(String text) throws IOException {
        return Document.parse(text.getBytes(StandardCharsets.UTF_8)).notes();
    }
}
