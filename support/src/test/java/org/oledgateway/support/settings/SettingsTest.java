package org.oledgateway.support.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SettingsTest {
    @Test
    void typedValuesReadLikeText() {
        for (Object value : List.<Object>of(
                "128",
                " 0X80\u00A0",
                "0128",
                128,
                128L,
                (short) 128,
                128.0,
                128f,
                new String[] {"128"},
                List.of(128),
                "128".toCharArray())) {
            assertEquals(
                    128,
                    new Settings(Map.of("\uFEFFContrast ", value)).number("contrast", 0, 255, 0),
                    value.toString());
        }
        assertEquals(10_000_000, of("hz", 1e7).number("hz", 0, Integer.MAX_VALUE, 0));
        for (Object value : List.<Object>of("4, 5,6", "4 5 6", new int[] {4, 5, 6}, List.of("4", 5, 6L))) {
            assertEquals(List.of(4, 5, 6), of("data", value).numbers("data", 0, 9));
        }
        assertTrue(of("invert", true).flag("invert", false));
        assertFalse(of("invert", "OFF").flag("invert", true));
        assertEquals("Text", of("mode", "tEXT").choice("mode", List.of("Text"), "Text"));
    }

    @Test
    void anEmptyValueIsAnAbsentOne() {
        assertFalse(of("reset", " ").has("reset"));
        assertEquals(7, of("rank", "").number("rank", 0, 9, 7));
    }

    @Test
    void aRefusalNamesKeyValueAndWhatIsAllowed() {
        assertEquals(
                "contrast = '300': expected a whole number from 0 to 255",
                refusal(() -> of("contrast", 300).number("contrast", 0, 255)));
        assertEquals(
                "contrast = '1.5': expected a whole number from 0 to 255",
                refusal(() -> of("contrast", 1.5).number("contrast", 0, 255)));
        assertEquals(
                "data = '1,,2': expected whole numbers from 0 to 9, with commas",
                refusal(() -> of("data", "1,,2").numbers("data", 0, 9)));
        assertEquals(
                "invert = 'maybe': expected true or false",
                refusal(() -> of("invert", "maybe").flag("invert", false)));
        assertEquals(
                "module is missing: expected a part", refusal(() -> of("a", "b").required("module", "a part")));
        assertTrue(refusal(() -> Settings.checkName("../front")).startsWith("name = '../front'"));
    }

    @Test
    void theNameComesFromTheKeyOrElseTheInstance() {
        assertEquals("rear", new Settings(Map.of("name", "rear", "service.pid", "oled.ssd130x~front")).name());
        assertEquals("front", of("service.pid", "oled.ssd130x~front").name());
        assertEquals(
                "front-left",
                new Settings(Map.of(
                                "service.pid",
                                "oled.ssd130x.12ab",
                                "felix.fileinstall.filename",
                                "file:/a-b/oled.ssd130x-front-left.cfg"))
                        .name());
        assertEquals(
                "panel", new Settings(Map.of("service.pid", "oled.ssd130x-17", "kura.service.pid", "panel")).name());
    }

    @Test
    void unknownKeysSpareThoseOfFrameworks() {
        var settings = new Settings(
                Map.of("contarst", 1, "name", "a", "service.pid", "b", "buses.target", "c", "component.id", 4L));
        assertEquals(
                "unknown key 'contarst'; the nearest is contrast", settings.unknownKeys(List.of("rank", "contrast")));
        assertNull(settings.unknownKeys(List.of("contarst")));
    }

    @Test
    void durationsHaveUnitsAndLimits() {
        assertEquals(Optional.of(Duration.ofMillis(500)), Durations.parse("shift", "500ms"));
        assertEquals(Optional.of(Duration.ofMinutes(90)), Durations.parse("shift", " 1.5 H"));
        assertEquals(Optional.empty(), of("shift", "Off").duration("shift", "5m"));
        for (String wrong : List.of("5", "0s", "9ms", "366d", "-1s", "1e3s", "999999999d")) {
            assertTrue(refusal(() -> Durations.parse("shift", wrong))
                    .startsWith("shift = '" + wrong + "': expected a duration"));
        }
    }

    @Test
    void quotedTextIsShortWholeAndOnOneLine() {
        assertEquals("'a b [2J'", Texts.quote("a\nb\u001B[2J"));
        assertEquals("'" + "x".repeat(79) + "...'", Texts.quote("x".repeat(79) + "😀😀"));
        assertEquals("java.lang.IllegalStateException", Texts.reason(new IllegalStateException()));
    }

    @Property(seed = "1")
    void anyTextIsReadOrRefusedOnOneLine(@ForAll String value) {
        Settings settings = of("key", value);
        List<Runnable> readers = List.of(
                () -> settings.number("key", 0, 9),
                () -> settings.numbers("key", 0, 9),
                () -> settings.flag("key", true),
                () -> settings.duration("key", "1s"));
        for (Runnable reader : readers) {
            try {
                reader.run();
            } catch (IllegalArgumentException refusal) {
                assertTrue(refusal.getMessage().matches("key = '.*': expected .*"), refusal.getMessage());
            }
        }
    }

    private static Settings of(String key, Object value) {
        return new Settings(Map.of(key, value));
    }

    private static String refusal(Executable reading) {
        return assertThrows(IllegalArgumentException.class, reading).getMessage();
    }
}
