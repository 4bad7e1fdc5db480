package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.oledgateway.render.screen.syntax.ScreenParser;

/** Parses screens, and writes what they say as text. */
final class Sheets {
    private Sheets() {}

    static ParsedScreen parse(String... settings) {
        return new ScreenParser(Path.of("no-such-folder")).parse("test", FixedReadings.map(settings));
    }

    static ScreenSpec spec(String... settings) {
        ParsedScreen screen = parse(settings);
        assertEquals(Map.of(), screen.errors());
        return screen.spec();
    }

    /** From pairs parted by semicolons, such as {@code a=1; b=2}. */
    static FixedReadings values(String pairs) {
        return pairs == null ? FixedReadings.of() : FixedReadings.of(pairs.split("; ", -1));
    }

    /** Lines are parted by a slash and sides by a broken bar. All but words is in angle brackets. */
    static String text(Sheet sheet) {
        return sheet.lines().stream()
                .map(line -> line.columns().stream()
                        .map(Sheets::text)
                        .collect(Collectors.joining("¦"))
                        .replaceFirst("¦$", ""))
                .collect(Collectors.joining(" / "));
    }

    private static String text(List<Item> side) {
        return side.stream().map(Sheets::text).collect(Collectors.joining());
    }

    private static String text(Item item) {
        if (item instanceof Item.Words words) {
            return words.text();
        }
        if (item instanceof Item.Interactive input) {
            return "‹" + input.target() + " " + input.look().shape() + " "
                    + input.look().text() + "›";
        }
        return "‹" + item + "›";
    }
}
