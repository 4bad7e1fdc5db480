package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.screen.Sheets.spec;
import static org.oledgateway.render.screen.Sheets.values;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oledgateway.render.screen.notes.ScreenNotes;
import org.oledgateway.render.values.Readings;

class NotesTest {
    private static final Readings VALUES =
            values("pv=1; load=2; plc/7=3; l.0.text=a; tag=\u0E01; 40001=215; kw=1.5 kW; w=900 W; total=1,234");

    private static ScreenNotes notes(String... settings) {
        return new ScreenNotes(spec(settings), VALUES, key -> VALUES.value(key) == null, List.of("network"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            row.1={clock HH:MM} => 'HH:MM' shows 20 December 2026, 05:47:09 as '05:12'; write HH:mm
            row.1={clock DD.MM.YYYY} => as '354.12.2026'; write dd.MM.yyyy
            row.1={clock %H:%M} => write HH:mm
            row.1={big clock %Y-%m-%d in UTC} => write yyyy-MM-dd
            title={pv time yyyy-mm-dd HH:MM:SS} => write yyyy-MM-dd HH:mm:ss
            row.1={rx/1000 0.0} => 'rx/1000' is read as one key, which has no value; for a sum, write rx / 1000
            row.1={if hidden} {bar pv-load} => write pv - load
            row.1={f:0.0} => as in {f 0.0}
            row.1={f:.1f} => as in {f 0.0}
            row.1={bar pv 0..5,000} => write 5000
            row.1={pv as *=x, 1=y} => '1=y' is never shown
            row.1={menu netwrk Network} => no screen is called 'netwrk'; the nearest is network
            row.1={pv as 2=\u0E02, *=x} {tag} => no font has a glyph for '\u0E02\u0E01'
            row.1={if pv = a && load = b} x => write and for &&
            when=f > 1,000 => '1,000' is read as 1.000, with a decimal comma; write 1000
            when=mode = a # note => 'a # note' is compared as one text; write a comment on a line of its own
            when=mode = heat and cool => 'heat and cool' is compared as one text
            when=mode = a and t > 5% => is compared as one text, since it is no condition
            when=pv = {load} => write a - b = 0
            when=pv = load + 1 => write a sum or a count on the left
            when=mode = “auto” => write straight quotes
            when=pv = 85.3 °C => write a number with no unit
            when=l => write count(l) > 0
            row.1={pv as 1..9=In} => write limits
            row.1={pv as 6=No; 7=Yes} => write a comma between entries
            row.1={pv as unavailable=Gone} => counts as missing
            row.1={pv si W 0.0} => write the unit alone
            row.1={pv si kW} => would get a second prefix
            when=t > 80C => '80C' is read as a key
            row.1={40001 / 10} => '40001' is read as a number here, though it is also a key
            when=pv != load => 'load' is compared as a text, though it is also a key
            row.1={total 0} => 'total' is 1,234, which counts as 1.234
            row.1={disk.total bytes} => is in GB already
            when=door = open for 2m => a condition cannot wait
            row.1={kw - w si W} => the units 'kW' and 'W' differ
            row.1={kw + kw si W} => the units 'kW' and 'W' differ
            when=kw > w => the units 'kW' and 'W' differ
            when=time >= 22:00 and time < 06:00 => across midnight, write or
            """)
    void aLikelySlipGetsANoteThatSaysWhatToWrite(String setting, String note) {
        Map<String, List<String>> notes = notes(setting).byKey();
        List<String> own = notes.get(setting.substring(0, setting.indexOf('=')));
        assertTrue(own != null && own.size() == 1 && own.get(0).contains(note), notes::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "row.1={clock yyyy-MM-dd'T'HH:mm:ss} {clock dd.MM. HH.mm} {clock 'DD' D} {clock YYYY-'W'ww} {clock mm:ss}",
                "row.1={plc/7} {sensor-1} {site/room} {aa:bb:01} {pv 0,000} {menu Network Net}",
                "when=mode = \"heat and cool\" or f > 0,125 or colour = #fff",
                "when=time >= 06:00 and time < 22:00"
            })
    void whatIsRightGetsNone(String setting) {
        assertEquals(Map.of(), notes(setting).byKey());
    }

    @Test
    void keysWithNoValueAreFoundInEveryPlace() {
        ScreenNotes notes = notes(
                "when=pv > 0 or a",
                "row.1={if b} {c + load} {qr {d}}",
                "row.2={each l} {if .e} {.text} {switch f}",
                "row.3={each empty} {.text} {count(other)}");
        assertEquals(List.of("a", "b", "c", "d", "l.0.e", "f"), List.copyOf(notes.missingKeys()));
        assertEquals(Set.of("empty.0.text"), notes.emptyListKeys());
        assertEquals(Set.of("empty", "other"), notes.emptyLists());
    }
}
