package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.screen.Sheets.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.support.png.Png;

class ScreenParserTest {
    private static final Readings VALUES =
            FixedReadings.of("t=61.25", "cold=-0.04", "comma=3,5", "state=on", "markup={t}|", "zero=0");

    private static String words(List<Item> side) {
        return side.stream().map(item -> ((Item.Words) item).text()).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            Flow | {t} °C => Flow¦61.25 °C
            {t 0.0} {t 0} {t 000} {t +0,000} => 61.3 61 061 +61,250¦
            {cold 0.0} {comma 0.00} {state 0.0} => 0.0 3.50 on¦
            | {missing 0.0} bar => ¦- bar
            {markup} => {t}|¦
            {{{t}}} a||b => {61.25} a|b¦
            { BIG t 0 } => 61¦
            {clock in UTC} => 14:37¦
            {big clock EEE d MMM HH:mm:ss in Asia/Tokyo} => Wed 23 Sep 23:37:05¦
            """)
    void fillsInRows(String row, String expected) {
        ParsedScreen screen = parse("row.1=" + row);
        assertEquals(Map.of(), screen.errors());
        Line line = screen.spec().read(VALUES).lines().get(0);
        assertEquals(
                expected,
                words(line.columns().get(0)) + "¦" + words(line.columns().get(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            row.2={t => a { is not closed
            row.2=t} => a } has no {
            row.2=a|b|c|d|e|f => 5 columns at most
            row.2={} => a key is missing
            row.2={bar} => a key is missing
            row.2={a$b} => 'a$b' is no key
            row.2={trnd t} => unknown widget 'trnd'; the nearest is trend
            row.2={t %.1f} => '%.1f' is no number format
            row.2={bar t 5..5} => '5..5' is no range
            row.2={clock HH:ii} => is no time format
            row.2={clock pH} => is no time format
            row.2={clock in Europe/Berlim} => the nearest is Europe/Berlin
            row.2={icon flme} => the nearest is flame
            row.2={image logo.png} => 'logo.png': no such file in no-such-folder
            row.2={qr } => qr needs a text
            row.2={button} => a button needs a name
            title={qr x} => belongs in a row
            when=t > 80% => a number after >
            when=t >> 3 => as in cpu > 80
            priority=high => a whole number
            duration=5 => a duration
            display=a/b => a display's name
            language=german => a language tag
            font=my.bdf => no such file
            """)
    void namesTheKeyAndTheCauseAndKeepsTheRest(String setting, String cause) {
        String key = setting.substring(0, setting.indexOf('='));
        ParsedScreen screen = parse("row.1=fine", setting);
        assertEquals(Set.of(key), screen.errors().keySet());
        String message = screen.errors().get(key);
        assertTrue(message.startsWith(key) && message.contains(cause), message);
        assertEquals(1, screen.spec().read(VALUES).lines().size());
    }

    @ParameterizedTest
    @CsvSource({
        "t > 61, true", "t>=61.25, true", "t < 61, false", "t <= 61.25, true", "t = 61.250, true", "t != 3, true",
        "state == ON, true", "state != on, false", "state > 0, false", "state, true", "zero, false",
                "missing != 1, false"
    })
    void isWantedWhileItsConditionHolds(String when, boolean wanted) {
        assertEquals(wanted, parse("when=" + when).spec().isWanted(VALUES));
    }

    @Test
    void readsTypedSettingsAndNamesUnknownKeys() {
        ParsedScreen screen = new ScreenParser(Path.of(""))
                .parse(
                        "boiler",
                        Map.of(
                                "Priority",
                                3L,
                                "strip",
                                true,
                                "display",
                                "*",
                                "duration",
                                "2s",
                                "lifetime",
                                "5m",
                                "row.3",
                                "{trend t}",
                                "titel",
                                "x"));
        ScreenSpec spec = screen.spec();
        assertEquals(
                List.of("boiler", 3, true, "*", Duration.ofSeconds(2), Duration.ofMinutes(5), List.of("t")),
                List.of(
                        spec.name(),
                        spec.priority(),
                        spec.isStrip(),
                        spec.display(),
                        spec.duration(),
                        spec.lifetime(),
                        spec.findings().history().stream().map(HistoryUse::key).toList()));
        assertEquals("unknown key 'titel'; the nearest is title", screen.unknownKeys());
    }

    @Test
    void aRowHasLimits() {
        assertEquals(
                Map.of("row.1", "row.1: a row may have up to 1024 characters"),
                parse("row.1=" + "x".repeat(1025)).errors());
        assertEquals(
                Map.of("row.1", "row.1: a row may have up to 20 values and widgets (column 61)"),
                parse("row.1=" + "{t}".repeat(21)).errors());
        Sheet sheet = parse("row.1=" + "{t}".repeat(20)).spec().read(FixedReadings.of("t=" + "x".repeat(600)));
        assertEquals(1200, words(sheet.lines().get(0).columns().get(0)).length());
    }

    @Test
    void aCodeTakesValuesAndWaitsForMissingOnes() {
        List<Line> lines = parse("row.1=Scan {qr http://x/{t 0}?a|b }", "row.2={qr http://{missing}/}")
                .spec()
                .read(VALUES)
                .lines();
        assertEquals("Scan", words(lines.get(0).columns().get(0)));
        assertEquals(Line.of(new Item.Code("http://x/61?a|b")), lines.get(1));
        assertEquals("-", words(lines.get(2).columns().get(0)));
    }

    @Test
    void readsFilesOnlyFromItsFolderAndOnlyWhenTheyChange(@TempDir Path temp) throws IOException {
        Path folder = Files.createDirectory(temp.resolve("screens"));
        Path outside = Files.write(temp.resolve("outside.png"), Png.grey(2, 2, 1, (x, y) -> 1));
        Files.createSymbolicLink(folder.resolve("link.png"), outside);
        Files.copy(outside, folder.resolve("my logo.png"));
        var parser = new ScreenParser(folder);
        for (String name : List.of("../outside.png", outside.toString(), "link.png", ".", "absent.png", "a\0b")) {
            String error = parser.parse("x", Map.of("row.1", "{image " + name + "}"))
                    .errors()
                    .get("row.1");
            assertTrue(error.endsWith("no such file in " + folder), error);
        }
        Supplier<Line> logo = () -> parser.parse("x", Map.of("row.1", "{image my logo.png}"))
                .spec()
                .read(VALUES)
                .lines()
                .get(0);
        Line first = logo.get();
        assertEquals(first, logo.get());
        Files.write(folder.resolve("my logo.png"), Png.grey(90, 40, 1, (x, y) -> x * y % 7 % 2));
        assertEquals(
                90, ((Item.Image) logo.get().columns().get(0).get(0)).picture().width());
    }
}
