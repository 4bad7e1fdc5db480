package org.oledgateway.driver.ws0010;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.oledgateway.bus.Bus;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Display;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Format;
import org.oledgateway.display.Look;
import org.oledgateway.kit.characters.Rom;
import org.oledgateway.kit.contract.DriverContract;
import org.oledgateway.kit.contract.Rig;
import org.oledgateway.kit.contract.SilentBus;

class Ws0010Test extends DriverContract {
    private static final String MODULE = "module=WEH000802A";
    private static final String NIBBLES = MODULE + " rs=7 e=8 data=4,5,6,12";
    private static final Format.Characters LINES = new Format.Characters(8, 2);

    @Override
    protected Driver driver(List<Bus> buses) {
        return new Ws0010Driver(buses);
    }

    @Override
    protected Display display(Driver driver, Map<String, Object> properties) {
        return new Ws0010Display(driver, properties);
    }

    @Override
    protected List<String> wirings() {
        return List.of(
                NIBBLES,
                NIBBLES + " rw=9 font.table=2",
                MODULE + " e=8 rw=9 font.table=3",
                MODULE + " wr=8 rd=9 cs=10 data=4,5,6,12",
                MODULE + " clock=1",
                NIBBLES + " mode=graphic");
    }

    @Test
    void startsWithoutClearingAndLightsLast() throws IOException {
        Rig rig = rig(NIBBLES);
        rig.show(cells("ABCDEFGH12345678"));
        assertEquals(
                "00, 00, 00, 00, 00, 20, 28, 08, 00, 00, 02, 28, 17, 02, 06, 80, data, C0, data, 0C",
                String.join(", ", rig.bench.takeCommands()));
        assertEquals(List.of("ABCDEFGH", "12345678"), rig.bench.text());
        assertEquals("""
                ..#..####.
                .#.#..#..#
                #...#.#..#
                #...#.###.
                #####.#..#
                #...#.#..#
                #...#####.
                """, rig.corner(10, 7));
    }

    @Test
    void onEightLinesTheFunctionSetComesFirst() throws IOException {
        Rig rig = rig(MODULE + " e=8 font.table=1");
        rig.show(cells(""));
        assertEquals("39", rig.bench.takeCommands().get(0));
    }

    @Test
    void aStrobeLeavesTimeForALevelShifter() throws IOException {
        Rig rig = rig(NIBBLES + " rw=9");
        rig.show(cells("A"));
        assertEquals(Duration.ofNanos(5_000), rig.bench.shortestStrobe());
    }

    @Test
    void aSlowdownStretchesEveryWaitAndStrobe() throws IOException {
        Rig usual = rig(NIBBLES);
        Rig slow = rig(NIBBLES + " slowdown=3");
        usual.show(cells("A"));
        slow.show(cells("A"));
        assertEquals(Duration.ofNanos(15_000), slow.bench.shortestStrobe());
        assertEquals(usual.bench.paused().multipliedBy(3), slow.bench.paused());
    }

    @Test
    void startsFromAnyStateThatAnEarlierProgramLeft() throws IOException {
        for (String wiring : List.of(NIBBLES, MODULE)) {
            Rig rig = rig(wiring);
            for (int round = 0; round < 200; round++) {
                rig.show(cells("ABCDEFGH12345678"));
                assertEquals(List.of("ABCDEFGH", "12345678"), rig.bench.text());
                rig.close();
                rig.bench.scramble();
            }
        }
    }

    @Test
    void sendsOnlyChangedCellsAndGlyphRows() throws IOException {
        Rig rig = rig(NIBBLES);
        rig.show(cells("Flow 41€"));
        rig.bench.takeCommands();
        rig.show(cells("Flow 52€"));
        assertEquals(List.of("85", "data"), rig.bench.takeCommands());
        rig.show(cells("Flow 52"));
        rig.bench.takeCommands();
        rig.show(cells("€low 52"));
        assertEquals(List.of("80", "data"), rig.bench.takeCommands(), "the glyph is still loaded");
    }

    @Test
    void takesLettersFromTheChosenTable() throws IOException {
        assertEquals("Größe   ", firstLine(1, "Größe"));
        assertEquals("Пpивeт  ", firstLine(2, "Привет"), "with a Latin p and e");
        assertEquals("21.5°C ｱ", firstLine(0, "21.5°C ｱ"));
        assertEquals("a\uFFFD\uFFFD     ", firstLine(0, "a\\~"), "the table has a yen and an arrow there");
        assertEquals("a\\~{Ω   ", firstLine(3, "a\\~{Ω"));
    }

    @Test
    void agreesWithTheSimulatorOnEveryCode() throws IOException {
        String twins = "АВЕКМНОРСТХЬаеорсухІіЈјЅѕΑΒΕΖΗΙΚΜΝΟΡΤΧοµμ\u2126−‐‑’･ﾟ";
        for (int table = 0; table < 4; table++) {
            var rom = FontTables.rom(table);
            Rig rig = rig(MODULE + " font.table=" + table);
            for (int letter = 0; letter <= Character.MAX_VALUE; letter++) {
                if (rom.code(letter) != Rom.ABSENT && twins.indexOf(letter) < 0) {
                    rig.show(cells(Character.toString(letter)));
                    assertEquals(
                            Character.toString(letter), rig.bench.text().get(0).substring(0, 1), "table " + table);
                    assertEquals(letter != ' ', rig.corner(5, 8).contains("#"));
                }
            }
        }
    }

    @Test
    void beyondEightShapesTheNearestLetterServes() throws IOException {
        Rig rig = rig(NIBBLES);
        rig.show(cells("áéíóúàèìòÄЖ☃"));
        assertEquals(
                List.of("\uFFFD".repeat(7) + "i", "oAJ\uFFFD    "),
                rig.bench.text(),
                "the snowman has no stand-in, so it gets a slot");
        rig.show(cells("☀☁☂☃☄★☆☇☈☉"));
        assertEquals("??      ", rig.bench.text().get(1));
    }

    @Test
    void aNinthDrawingBecomesTheMostSimilarOne() throws IOException {
        List<Cell> cells = new ArrayList<>(Collections.nCopies(16, Cell.BLANK));
        for (int row = 0; row < 8; row++) {
            cells.set(row, new Cell(Cell.DRAWING, 0x1FL << (8 * row)));
        }
        cells.set(8, new Cell(Cell.DRAWING, 0x1E00));
        Rig rig = rig(NIBBLES);
        rig.show(new Cells(LINES, cells, null));
        assertTrue(rig.corner(5, 11).endsWith(".....\n#####\n.....\n"));
    }

    @Test
    void placesTheCursorAfterEachUpdate() throws IOException {
        Rig rig = rig(NIBBLES);
        rig.show(new Cells(LINES, cells("").cells(), new Cells.Cursor(1, 0, true, false)));
        rig.show(new Cells(LINES, cells("       x").cells(), new Cells.Cursor(1, 0, true, false)));
        assertEquals("..........\n".repeat(7) + ".....#####\n", rig.corner(10, 8));
        rig.show(new Cells(LINES, cells("").cells(), new Cells.Cursor(0, 0, false, true)));
        assertEquals("#####.....\n".repeat(8), rig.corner(10, 8));
        rig.show(cells(""));
        assertFalse(rig.glass().toString().contains("#"));
    }

    @Test
    void graphicModeInvertsInSoftware() throws IOException {
        Rig rig = rig("module=WEG010016A");
        rig.show(rig.picture("#.\n.#"));
        rig.connection().show(rig.picture("#.\n.#"), new Look(true, 255, true));
        assertEquals(".##\n#.#\n", rig.corner(3, 2));
    }

    @Test
    void aStuckBusyFlagTimesOut() {
        Rig rig = new Rig(buses -> driver(List.of(new SilentBus(0x0F))), NIBBLES + " rw=9");
        IOException failure = assertThrows(IOException.class, () -> rig.show(cells("")));
        assertTrue(failure.getMessage().startsWith("timed out on the WS0010's busy flag"));
    }

    @Test
    void namesMistakes() {
        assertEquals(
                "font.table = '1': expected 0 or 2, since tables 1 and 3 need eight data lines",
                read(NIBBLES + " font.table=1").problem());
        assertEquals(
                "cs is missing: expected the number of the GPIO line on that pin",
                read(MODULE + " clock=1 data=2").problem());
    }

    private String firstLine(int table, String text) throws IOException {
        Rig rig = rig(MODULE + " font.table=" + table);
        rig.show(cells(text));
        return rig.bench.text().get(0);
    }

    /** Each character gets a shape of its own. */
    private static Cells cells(String text) {
        return new Cells(
                LINES,
                String.format("%-16s", text)
                        .chars()
                        .mapToObj(letter -> letter == ' '
                                ? Cell.BLANK
                                : new Cell(letter, (letter & 31) | (letter >> 5 & 31) << 8 | (letter >> 10) << 16))
                        .toList(),
                null);
    }
}
