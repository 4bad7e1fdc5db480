package org.oledgateway.sim;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The WS0010's font tables, drawn with the glyphs of free fonts. */
final class CharacterRom {
    private static final char UNIDENTIFIED = '\uFFFD';
    private static final Map<Character, byte[]> GLYPHS = new HashMap<>();
    private static final char[] TABLES = new char[4 * 256];

    static {
        Arrays.fill(TABLES, UNIDENTIFIED);
        for (String line : lines("tables.txt")) {
            line.getChars(
                    4,
                    20,
                    TABLES,
                    256 * HexFormat.fromHexDigits(line, 0, 1) + 16 * HexFormat.fromHexDigits(line, 2, 3));
        }
        for (String line : lines("glyphs.txt")) {
            GLYPHS.put(
                    (char) HexFormat.fromHexDigits(line, 0, 4), HexFormat.of().parseHex(line.substring(5)));
        }
    }

    private CharacterRom() {}

    static char character(int table, int code) {
        return TABLES[256 * table + code];
    }

    /** Five dots, the left one in bit 4. */
    static int row(int table, int code, int row) {
        return Objects.requireNonNull(GLYPHS.get(character(table, code)))[row];
    }

    private static List<String> lines(String resource) {
        try (InputStream file = Objects.requireNonNull(CharacterRom.class.getResourceAsStream(resource), resource)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
