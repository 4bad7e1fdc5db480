package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.kura.packages.Kura.until;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.kura.KuraException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts with the .dp installed, and a simulated character display that shows a screen. */
abstract class Deployed {
    static final List<String> HELLO = List.of("Hello   ", "Kura    ");
    /** A missing value on a character module. */
    static final String DASH = "-";

    Kura kura;
    Object deployed;

    @BeforeEach
    void deploy(@TempDir Path home) throws Exception {
        kura = new Kura(home);
        kura.start("deployment");
        deployed = kura.deploy(Packages.DP);
        // As in the web console, where an instance is born with its defaults and filled in later.
        add("oled.ws0010", "front", Map.of());
        untilStatusHas("the wiring is missing");
        kura.console().save("front", Map.of("bus", "sim"));
        add("oled.screen", "greeting", Map.of("row.1", "Hello", "row.2", "Kura"));
        until(HELLO, kura::text);
    }

    @AfterEach
    void stop() throws Exception {
        kura.stop();
        assertEquals(List.of(), kura.errors);
    }

    void add(String factoryPid, String pid, Map<String, ?> fields) throws KuraException {
        kura.configuration.createFactoryConfiguration(factoryPid, pid, new HashMap<>(fields), true);
        kura.configuration.awaitDelivery();
    }

    void fillIn(String pid, Map<String, String> fields) throws KuraException {
        kura.console().save(pid, fields);
        kura.configuration.awaitDelivery();
    }

    void press(String... keys) {
        for (String key : keys) {
            kura.shell("oled:key " + key);
        }
    }

    void restart() throws Exception {
        kura.stop();
        kura.start("deployment");
        kura.deploy(Packages.DP);
    }

    /** Waits for these lines on the character module, without the blanks around them. */
    void untilShown(String... lines) {
        until(
                List.of(lines),
                () -> ((List<?>) kura.text())
                        .stream().map(line -> line.toString().strip()).toList());
    }

    void untilTextHas(String text) {
        untilIn(text, () -> String.valueOf(kura.text()));
    }

    /** Waits for these words, wherever the lines break them. */
    void untilGlassSays(String words) {
        untilIn(words, () -> String.valueOf(kura.text()).replaceAll("[,\\s]+", " "));
    }

    void untilStatusHas(String text) {
        untilIn(text, () -> kura.shell("oled:status --json"));
    }

    private static void untilIn(String text, Supplier<String> whole) {
        until(text, () -> {
            String seen = whole.get();
            return seen.contains(text) ? text : seen;
        });
    }
}
