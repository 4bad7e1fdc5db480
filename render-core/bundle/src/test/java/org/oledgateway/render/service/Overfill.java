package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.oledgateway.content.Screen;
import org.oledgateway.content.Values;

/** The program of {@link HeapTest}: fills a gateway with screens and values until it refuses more, and shows them. */
final class Overfill {
    static final int PICTURES = 200;

    /** The rows that take the most memory of their kind; each # becomes a number that is new. */
    private static final List<String> ROWS = List.of(
            "{trend k#}".repeat(20),
            "{image @.png}",
            "Ж".repeat(1000) + "#",
            "{k# si W}x".repeat(20),
            "{k#}".repeat(20),
            "{" + "k# + ".repeat(80) + "1}",
            "{if " + "k#>1 or ".repeat(80) + "x} y",
            "{k# as " + "#=#, ".repeat(60) + "*=x}",
            "{clock " + "h:".repeat(500) + "h}",
            "{each list} {if .f#} {.}",
            "{each list} " + "{.}".repeat(20),
            "{choice k# " + "#, ".repeat(120) + "x}");

    private final Rig rig;
    private final Path folder;
    private final Random random;
    private int numbers;

    private Overfill(Path folder, int seed) {
        this.folder = folder;
        rig = new Rig(folder);
        random = new Random(seed);
    }

    public static void main(String[] arguments) throws IOException {
        // First each kind of row alone, then mixtures.
        for (int seed = 0; seed < ROWS.size() + 3; seed++) {
            System.out.println("seed " + seed);
            new Overfill(Path.of(arguments[0]), seed).run(seed < ROWS.size() ? List.of(ROWS.get(seed)) : ROWS);
        }
    }

    private void run(List<String> rows) throws IOException {
        rig.display("front", "module=MONO");
        rig.display("letters", "module=LETTERS");
        fillValues();
        fillScreens(rows);
        rig.clock.advance(100);
        rig.content.screens();
        String picture = "large." + List.of("gif", "jpg", "png").get(random.nextInt(3));
        rig.content.image("front", folder.resolve(picture));
        assertEquals("", rig.problems());
        rig.gateway.close();
    }

    private void fillValues() {
        String padding = "Ж".repeat(random.nextInt(100));
        String text = "Ж".repeat(random.nextBoolean() ? 100 : 1 + random.nextInt(Values.LONGEST_TEXT));
        try {
            for (int i = 0; i <= Values.MOST; i++) {
                rig.values.set(
                        "list." + i + padding,
                        (text + i).substring(String.valueOf(i).length()),
                        null);
            }
        } catch (IllegalArgumentException full) {
            return;
        }
        throw new AssertionError("no limit was met");
    }

    private void fillScreens(List<String> rows) {
        for (int screen = 0; ; screen++) {
            Map<String, String> settings = new HashMap<>(Map.of("display", "*"));
            for (int row = 1; row <= 12; row++) {
                String text = rows.get(random.nextInt(rows.size())).replace("@", "" + numbers++ % PICTURES);
                settings.put("row." + row, Pattern.compile("#").matcher(text).replaceAll(place -> "" + numbers++));
            }
            Map<String, String> problems = rig.content.check("s" + screen, settings);
            if (!problems.isEmpty()) {
                assertEquals(Set.of(""), problems.keySet(), problems::toString);
                return;
            }
            rig.gateway.screens.putTrusted(new Published("s" + screen, settings));
        }
    }

    private record Published(String name, Map<String, String> settings) implements Screen {}
}
