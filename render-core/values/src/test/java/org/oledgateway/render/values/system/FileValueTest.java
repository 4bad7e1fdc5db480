package org.oledgateway.render.values.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oledgateway.support.settings.Settings;

class FileValueTest extends WithFiles {
    @Test
    void theValueIsTheFirstLine() throws IOException {
        FileValue value = value("f");
        for (String text : List.of("21500\n", " 21500 \r\nmore\n", "21500\0", "\uFEFF21500")) {
            write("f", text);
            assertEquals("21500", value.read("room"));
        }
        write("f", "");
        assertNull(value.read("room"));
        assertNull(value.failure());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void theEncodingIsDetected(String charset) throws IOException {
        for (String line : List.of("21.5 °C", "€5", "Café", "42")) {
            for (String rest : List.of("\n", "\r\nmore\r\n", "\n" + "ü".repeat(5000))) {
                assertEquals(line, read((line + rest).getBytes(charset)));
            }
        }
        assertEquals("Café", read("Café".getBytes(charset)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE"})
    void aCharacterThatIsCutInTwoIsLeftOut(String charset) throws IOException {
        byte[] whole = "Küche 21 €".getBytes(charset);
        assertEquals("Küche 21", read(Arrays.copyOf(whole, whole.length - 1)));
        assertEquals("Жарко", read("Жарко\r\n".getBytes(charset)));
    }

    @Test
    void theNulsOfTheKernelsFilesAreNotTakenForUtf16() throws IOException {
        assertEquals("abc", read("abc\0def\0ghi\0".getBytes(UTF_8)));
        assertEquals("Büro", read("Büro\0a\0b\0".getBytes(UTF_8)));
        assertEquals("1", read("1\n\0a\0b\0".getBytes(UTF_8)));
        assertEquals("7", read(Arrays.copyOf("7".getBytes(UTF_8), 4096)));
        assertNull(read(new byte[] {0, 0, 0, 5}));
    }

    private String read(byte[] content) throws IOException {
        Files.write(root.resolve("f"), content);
        return value("f").read("room");
    }

    @Test
    void aStarStandsForANumberThatChanges() throws IOException {
        FileValue value = value("hwmon/hwmon*/temp1_input");
        assertFails("no such file", value);
        write("hwmon/hwmon0/fan1_input", "900");
        write("hwmon/hwmon3/temp1_input", "21500");
        assertEquals("21500", value.read("room"));
        assertNull(value.failure());
        write("hwmon/hwmon4/temp1_input", "80000");
        assertFails("2 files match", value);
    }

    @Test
    void onlyARegularFileIsOpened() {
        assertFails("not a regular file", value(root.toString()));
    }

    @Test
    void wrongSettingsNameTheirKey() {
        Map.of(
                        "file is missing", Map.of("name", "room"),
                        "name = 'a b'", Map.of("name", "a b", "file", "f"),
                        "period = 'off'", Map.of("name", "room", "file", "f", "period", "off"))
                .forEach((reason, keys) -> {
                    String message = assertThrows(
                                    IllegalArgumentException.class, () -> new FileValue(new Settings(keys), root))
                            .getMessage();
                    assertTrue(message.contains(reason), message);
                });
    }

    private FileValue value(String file) {
        return new FileValue(new Settings(Map.of("name", "room", "file", file)), root);
    }

    private static void assertFails(String reason, FileValue value) {
        assertNull(value.read("room"));
        assertTrue(value.failure().contains(reason), value.failure());
    }
}
