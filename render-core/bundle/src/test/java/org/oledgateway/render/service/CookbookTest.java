package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.content.Content.Draft;
import org.oledgateway.content.Content.Preview;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.Key;

/** Runs the manual's recipes, each from its file and with its sample values. */
class CookbookTest extends RigTest {
    private static final Path COOKBOOK = Path.of("../../docs/cookbook");

    /** Publishes the recipe's screen, sets its values and gives its settings. */
    private Map<String, String> cook(String recipe) throws IOException {
        var properties = new Properties();
        Path home = Files.isDirectory(COOKBOOK.resolve(recipe)) ? COOKBOOK.resolve(recipe) : COOKBOOK;
        try (Reader file = Files.newBufferedReader(home.resolve("oled.screen-" + recipe + ".cfg"))) {
            properties.load(file);
        }
        String[] settings = properties.entrySet().stream().map(Object::toString).toArray(String[]::new);
        rig.screen(recipe, settings);
        for (String command : Files.readAllLines(COOKBOOK.resolve(recipe + ".gogo"))) {
            String[] words = command.split(" ", 3);
            rig.set(words[1], words[2].replace("'", ""));
        }
        return Rig.pairs(settings);
    }

    /** The words on all pages of a 40x2 character display, without icons and bars. */
    private String words(Map<String, String> settings) {
        var text = new StringBuilder();
        for (int page = 0, pages = 1; page < pages; page++) {
            Preview preview =
                    rig.content.preview(new Draft(settings, Map.of(), 0, page), List.of(new Format.Characters(40, 2)));
            pages = preview.pages().get(0);
            ((Cells) preview.frames().get(0))
                    .lines()
                    .forEach(line -> text.append(line).append(' '));
        }
        return text.toString().replaceAll("[^\\p{L}\\p{N}\\p{Punct}°]+", " ").strip();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            router => Router WAN up IP 100.72.14.203 LAN 192.168.8.1 Data 12.5 GiB
            solar => Solar 68% Power -1.84 kW Left 1h 31m Charger Bulk
            alarms => Alarms 3 E07 Overheat E12 Low oil W03 Filter
            wallbox => Wallbox Power 7.36 kW Today 12.4 kWh Week 12 kWh Day
            pi => raspi CPU 17% RAM 44% Case 31.3 °C IP 192.168.1.42
            heizung => Heizung Außen -3,5 °C Starts 12.480 Wartung 1. März
            onshitsu => 温室 温度 24.6°C 窓 開 散水 日曜日
            """)
    void rawValuesBecomeWhatAPersonReads(String recipe, String expected) throws IOException {
        assertEquals(expected, words(cook(recipe)));
        assertEquals("", rig.problems());
        List<String> notes = new ArrayList<>(rig.content.screens().get(0).notes());
        // The CJK fonts are a bundle of their own.
        notes.removeIf(note -> recipe.equals("onshitsu") && note.contains("glyph"));
        assertEquals(List.of(), notes);
    }

    @Test
    void theAlarmListTakesOverAndIsGoneWhenItIsEmpty() throws IOException {
        rig.display("front", "module=LETTERS");
        rig.screen("home", "row.1=Home");
        cook("alarms");
        rig.values.accept(Map.of("plc", "{\"alarms\": [{\"code\": \"E1\", \"text\": \"Hot\"}]}"), null);
        rig.content.flush();
        assertHas("|E1   Hot", rig.letters.text());

        rig.values.accept(Map.of("plc", "{\"alarms\": []}"), null);
        rig.content.flush();
        assertEquals("Home    |        ", rig.letters.text());
    }

    @Test
    void theMenuSetsTheTargetAndAsksBeforeARestart() throws IOException {
        rig.display("front", "module=LETTERS");
        cook("setup");
        press(Key.SELECT, Key.SELECT, Key.NEXT, Key.NEXT);
        assertHas("61.0", rig.letters.text());
        assertEquals("60", rig.values.all().get("boiler.target"));

        press(Key.SELECT);
        var change = (ControlEvent.Change) rig.devices.events().get(0);
        assertEquals(
                List.of("front", "boiler.target", "61.0"), List.of(change.display(), change.key(), change.value()));

        press(Key.PREVIOUS, Key.SELECT, Key.NEXT);
        assertEquals(1, rig.devices.events().size());
        press(Key.SELECT);
        assertEquals("reboot", rig.devices.events().get(1).fields().get("button"));
    }

    @Test
    void theCommissioningMenuOpensToItsCodeAndSpeaksGerman() throws IOException {
        rig.display("front", "module=LETTERS");
        cook("inbetriebnahme");
        rig.press("select select next next");
        assertEquals("PIN *2-- / < 2 >", rig.words());
        rig.press("select next select select select next");
        assertEquals("Grenze / <80,5°C>", rig.words());
        rig.press("select next select previous select next select next select next select");
        assertEquals(
                List.of("80.5", "0", "OFF", "Werkstatt"),
                Stream.of("grenze", "kessel.betrieb", "kessel.pumpe", "wlan.ssid")
                        .map(rig.values.all()::get)
                        .toList());
        rig.press("next next next next select");
        assertEquals("Neustart / >Nein Ja", rig.words());
        assertEquals("", rig.problems());
    }

    @Test
    void thePagePrintsEachFileAsItIs() throws IOException {
        String page = Files.readString(COOKBOOK.resolveSibling("cookbook.md"));
        try (Stream<Path> files = Files.walk(COOKBOOK)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".cfg")
                            && !path.getParent().endsWith("devices"))
                    .toList()) {
                String text = Files.readString(file);
                assertTrue(
                        page.contains("```properties\n" + text + "```")
                                || page.contains("# " + file.getFileName() + "\n" + text),
                        file::toString);
            }
        }
    }

    private void press(Key... keys) {
        for (Key key : keys) {
            rig.devices.press(null, key);
        }
    }
}
