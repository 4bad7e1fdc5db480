package org.oledgateway.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private static final String USAGE = "oled:x [--display NAME] [--json] KEY [FILE]";

    @Test
    void optionsGoAnywhereAndTwoDashesEndThem() {
        var arguments = new Arguments(USAGE, new String[] {"-----", "--display=a", "--", "--json"});

        assertEquals("a", arguments.display());
        assertFalse(arguments.has("--json"));
        assertEquals(List.of("-----", "--json"), arguments.words());
    }

    @Test
    void theWordNullStaysAWord() {
        assertEquals(List.of("null"), new Arguments(USAGE, null).words());
        assertEquals(List.of("a", "null"), new Arguments(USAGE, new String[] {"a", null}).words());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--json|KEY is missing",
                "a b c|'c' is one word too many",
                "a --display|--display needs a value",
                "a --json=1|--json takes no value",
                "a --jsno|unknown option '--jsno'"
            },
            quoteCharacter = '"')
    void aMistakeSaysWhatToDo(String line, String mistake) {
        String said = assertThrows(IllegalArgumentException.class, () -> new Arguments(USAGE, line.split(" ")))
                .getMessage();

        assertTrue(said.startsWith(mistake) && said.endsWith("use: oled:x [--display NAME] [--json] KEY [FILE]"), said);
    }
}
