package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.screen.Sheets.spec;
import static org.oledgateway.render.screen.Sheets.text;
import static org.oledgateway.render.screen.Sheets.values;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.oledgateway.render.values.Readings;

/** Rows that come and go, lists, and controls. */
class RowsTest {
    private static Readings list(int length, String text) {
        return FixedReadings.of(IntStream.range(0, length)
                .mapToObj(index -> "l." + index + "=" + text)
                .toArray(String[]::new));
    }

    @Test
    void rowsAndTheTitleTakeNoRoomWhileTheirConditionFails() {
        ScreenSpec screen =
                spec("title={if door} Doors", "row.1={if door} Open", "row.2={if not door} {if lit} | Shut");
        assertEquals("Open", text(screen.read(values("door=1; lit=1"))));
        assertEquals("¦Shut", text(screen.read(values("door=0; lit=1"))));
        assertTrue(screen.read(values("door=0; lit=1")).title().isEmpty());
        assertTrue(screen.isEmpty(values("lit=1")));
        assertFalse(spec("title=Doors", "row.1={if door} Open").isEmpty(values(null)));
    }

    @Test
    void aListHasARowForEachItemInOrder() {
        ScreenSpec screen = spec("row.1={each l} {.} | {.n * 2} {unit}");
        assertEquals("b¦4 V / a¦- V", text(screen.read(values("l.10=a; l.9=b; l.9.n=2; unit=V; list=x"))));
        assertTrue(screen.isEmpty(values("l=[]")));
    }

    @Test
    void aConditionAfterEachPicksItems() {
        ScreenSpec screen = spec("row.1={if shown} {each l} {if .level > 1} {.text}");
        assertEquals("b", text(screen.read(values("shown=1; l.a.level=1; l.a.text=a; l.b.level=2; l.b.text=b"))));
        assertTrue(screen.isEmpty(values("shown=1; l.a.level=1")));
        assertTrue(screen.isEmpty(values("l.a.level=2")));
    }

    @Test
    void aListThatIsCutShortSaysSo() {
        ScreenSpec screen = spec("row.1={each l} {.}", "row.2=end");
        assertEquals("x / ".repeat(200) + "end", text(screen.read(list(200, "x"))));
        assertEquals("x / ".repeat(200) + "+50 ... / end", text(screen.read(list(250, "x"))));
        assertTrue(text(screen.read(list(250, "x".repeat(1000)))).endsWith("x / +234 ... / end"));

        ScreenSpec filtered = spec("row.1={each l} {if . = y} {.}");
        assertTrue(filtered.isEmpty(list(1000, "x")));
        assertTrue(filtered.isEmpty(list(3000, "x")));
        assertTrue(text(filtered.read(list(3000, "y"))).endsWith("y / +2800 ..."));
    }

    @Test
    void controlsComeInReadingOrder() {
        ScreenSpec screen = spec(
                "menu=true",
                "row.1=Target | {number t 5..30 step 0.5}",
                "row.2={if expert} {confirm reboot Restart now} {menu \"net work\" Network}",
                "row.4={choice mode auto, by hand} {button go}",
                "row.5={each pumps} {switch .on}");
        assertTrue(screen.isMenu());
        assertEquals(
                "Target¦‹t VALUE 21.0› / ‹reboot BUTTON Restart now›‹net work FORWARD Network›"
                        + " / ‹mode VALUE null›‹go BUTTON go› / ‹pumps.a.on SWITCH_OFF off›",
                text(screen.read(values("t=21; expert=1; pumps.a.on=off"))));
        assertEquals(
                List.of("t", "mode", "go"),
                screen.controls(values(null)).stream()
                        .map(Item.Interactive::target)
                        .toList());
    }

    @Test
    void aScreenOfOnlyButtonsHasNothingToRead() {
        ScreenSpec screen = spec("title=Pump", "row.1={button on} {confirm off Off}", "row.2={if fault} {fault}");
        assertTrue(screen.hasOnlyButtons(values(null)));
        assertFalse(screen.hasOnlyButtons(values("fault=E7")));
        assertFalse(spec("row.1={switch pump}").hasOnlyButtons(values(null)));
    }
}
