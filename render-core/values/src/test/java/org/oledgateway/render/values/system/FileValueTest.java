package org.oledgateway.render.values.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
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
