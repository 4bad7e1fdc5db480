package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.render.screen.Sheets.parse;
import static org.oledgateway.render.screen.Sheets.spec;
import static org.oledgateway.render.screen.Sheets.text;
import static org.oledgateway.render.screen.Sheets.values;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.render.text.Icons;

class PlaceholdersTest {
    private static String shown(String row, String values) {
        return text(spec("row.1=" + row).read(values(values)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {t / 1000 0.0} {t / 1000} => t=48312 => 48.3 48.312
            {(f - 32) / 1.8 0} {f - 32 / 2} {f - 2 - 10} {f * -1} => f=212 => 100 196 200 -212
            {pv - load} => pv=1500; load=1840 => -340
            {a + b} {a * 1000} => a=0.1; b=0,2 => 0.3 100
            {a / 3} {a / 3 * 3} {a * 1000000 / 3} => a=1 => 0.33333 1 333333
            {n + 1} => n=18446744073709551615 => 18446744073709551616
            {a / b} {a + none 0} {a + c} {a + d} => a=1; b=0; c=Unknown; d=hot => - - - -
            {a * a} {1 / a / a} => a=1e200 => - 0
            {t - 0.3} {t 0} => t=85.3 °C => 85 85.3 °C
            {t} {t 0} {t si W} {t as 1=x, *=y} => t=unavailable => unavailable - - -
            {count(l)} {count(l) * 2} {count(x)} => l.0=a; l.1.text=b; l.1.code=c => 2 4 -
            {count(l)} => l=[ ] => 0
            {pv - load si W} => pv=1.5 kW; load=900 W => -
            {pv - load si W} => pv=1.5 kW; load=0.9 kW => -
            {pv - load si W} => pv=1500 W; load=900 => 600 W
            {pv * 1000 - load si W} => pv=1.5 kW; load=900 W => 600 W
            {a + b - c} => a=1 kW; b=1; c=1 W => -
            {pv / load} {volts * amps} {e / pv} => pv=2 kW; load=900 W; volts=2 V; amps=3 A; e=4 kWh => - 6 2
            {n bytes} => n=1060110336 => 1011 MiB
            {big a + 1 0.0}{bar a * 5 0..20} => a=1 => 2.0‹Bar[share=0.25]›
            {bar a} => a=50 % => ‹Bar[share=0.5]›
            {qr x:{a * 2 00}/{b as on/off}} => a=1; b=true => ‹Code[text=x:02/on]›
            {5} {5 + 1} {rx/8} => 5=five; rx/8=key => five 6 key
            {switch as On/Off} {menu as A/B} {number + 1} {if si W} => switch=1; menu=0; number=2; if=3 => On B 3 3 W
            """)
    void sums(String row, String values, String expected) {
        assertEquals(expected, shown(row, values));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            `#,##0.0` => 1234.56 => 1,234.6
            `#.##0,0` => -1234567.04 => -1.234.567,0
            `# ##0` => 999.5 => 1 000
            +#'##0 => 123456 => +123'456
            si W => 950 => 950 W
            si W => 5.0 => 5 W
            si W => 0 => 0 W
            si W => 12.34 => 12.3 W
            si W => -1840 => -1.84 kW
            si W => 999.6 => 1.00 kW
            si W => 9996 => 10.0 kW
            si W => 13421772800 => 13.4 GW
            si W => 0.0042 => 4.20 mW
            si W => 0.99999 => 1.00 W
            si W => 1e-17 => 0.00 pW
            si => 1500 => 1.50 k
            si bit/s => 1.5 Mbit/s => 1.5 Mbit/s
            bytes => 512 => 512 B
            bytes => 1023 => 1023 B
            bytes => 1024 => 1.00 KiB
            bytes => 1048575 => 1.00 MiB
            bytes => 13421772800.0 => 12.5 GiB
            duration => 45.9 => 45s
            duration => 60 => 1m 0s
            duration => 5460 => 1h 31m
            duration => -273600 => -3d 4h
            duration => soon => soon
            h:mm => 5460 => 1:31
            h:mm => -59 => 0:00
            h:mm:ss => 5460 => 1:31:00
            m:ss => 5465 => 91:05
            time in Asia/Tokyo => 2026-03-01T10:15:00Z => 19:15
            time HH:mm:ss in UTC => 2026-03-01 10:15:07.123456+0130 => 08:45:07
            time d MMM yyyy in UTC => 1772360100 => 1 Mar 2026
            time d MMM HH:mm in UTC => 1772360100000 => 1 Mar 10:15
            time d MMMM in America/Lima => 2026-03-01 => 1 March
            time => 2026-02-30T10:15:00Z => 2026-02-30T10:15:00Z
            time => 1e18 => 1e18
            ago => 2026-09-23T13:06:00Z => 1h 31m
            ago => 2026-09-23T14:37:20Z => 0s
            ago => 2026-09-23T16:37:20Z => -2h 0m
            as Open/Closed => ON => Open
            as Open/Closed => 0.0 => Closed
            as Open/Closed => closed => closed
            as "n/a = 0"/"" => true => n/a = 0
            as 0=Off, 1=On line, *=Fault => 1.0 => On line
            as 0=Off, 1=On line, *=Fault => 7 => Fault
            as 0=Off, 1=On line => 7 => 7
            as <20=Low, <80=Fair, *=Full => 8 % => Low
            as <20=Low, <80=Fair, *=Full => 20 => Fair
            as <20=Low, *=Full => error => error
            time d MMM yyyy in UTC => 86400 => 2 Jan 1970
            as <=1,5=a, >=3=b, !=2=c => 2.5 => c
            as OL=Mains, "OB, LB"="Low, on battery" => ob, lb => Low, on battery
            """)
    void formats(String format, String value, String expected) {
        assertEquals(expected, shown("{k " + format + "}", "k=" + value));
        assertEquals("-", shown("{k " + format + "}", null));
    }

    @Test
    void wordsHoldIconsButValuesDoNot() {
        String row = "{k as 1={icon lock} Shut, 0={icon warning}}";
        assertEquals(Icons.text("lock") + " Shut", shown(row, "k=1"));
        assertEquals("\uFFFD", shown(row, "k=" + Icons.text("lock")));
    }

    @Test
    void aGaugeFillsOverItsRange() {
        assertEquals(Icons.gauge("signal", 0.5) + " x", shown("{icon signal rssi -110..-50} x", "rssi=-80 dBm"));
        assertEquals(Icons.gauge("battery", 0.08), shown("{icon battery left * 100}", "left=0.08"));
        assertEquals("-", shown("{icon battery soc}", "soc=unknown"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {k as 0=Off, 1=On line} => 0 => 1
            {k si W} => 5 => 1840
            {k bytes} => 1 => 13421772800
            {k duration} => 5 => 5460
            {k / 8} => 8 => 1001
            {k - 1840} => 1840 => 100
            """)
    void theLayoutIsGivenTheSameSamplesWhateverTheValue(String row, String one, String other) {
        Function<String, List<List<String>>> samples =
                values -> spec("row.1=" + row).read(values(values)).lines().get(0).columns().get(0).stream()
                        .map(item -> ((Item.Words) item).samples())
                        .toList();
        assertTrue(samples.apply(null).stream().noneMatch(List::isEmpty));
        assertEquals(samples.apply(null), samples.apply("k=" + one));
        assertEquals(samples.apply(null), samples.apply("k=" + other));
    }

    @ParameterizedTest
    @CsvSource({"2026-09-23T14:37:00Z, 750", "2026-09-23T12:00:15Z, 9750", "2026-09-20T14:00:00Z, 1374750"})
    void anAgeIsDrawnAgainWhenItsLastUnitMovesOn(String instant, long millis) {
        assertEquals(millis, spec("row.1={k ago}").read(values("k=" + instant)).staleInMillis());
    }

    @ParameterizedTest
    @CsvSource({"en, Sunday 1 March", "de, Sonntag 1 März", "zh_TW, 星期日 1 3月"})
    void daysAndMonthsAreInTheScreensLanguage(String language, String expected) {
        ScreenSpec screen = spec("language=" + language, "row.1={k time EEEE d MMMM in UTC}");
        assertEquals(expected, text(screen.read(values("k=1772360100"))));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            T {a*2} => a sum has blanks around each operator, as in a * 2 (column 4)
            {a /2} => '/2' is no number format
            {a + } => a key is missing, as in {cpu} or {bar cpu} (column 6)
            {(a + 1 0.0} => expected ) before '0.0' (column 9)
            {(((((((((((a)))))))))))} => may be nested 10 deep (column 12)
            {s duraton} => unknown format 'duraton'; the nearest is duration (column 4)
            {s hours} => unknown format 'hours'; expected one of ago, as, bytes
            {t 0.0 °C} => '°C' does not belong to the format; write it after the } (column 8)
            {n #,##0,0} => is no number format
            {k as Open} => a word is missing
            {k as a/b/c} => only two words
            {k as 0=Off, 1 On, 2=x} => an entry is STATE=WORD
            {k as <low=x} => expected a number after <
            {k as {k}/b} => only {icon NAME} may stand in a word (column 7)
            {icon spaceship} => the icons are ok, error
            {icon lock k} => lock takes no value
            {trend a / 2} => a trend takes one key
            {clock %b %d} => write MMM dd
            x {if a} => belongs at the start of the row
            {if a >} x => expected a value after >, as
            {each a} {each b} => one {each} at most (column 16)
            {each a} {trend .x} => takes no trend
            {number t 30..5} => a rising range
            {number t 0..1 step 2} => the step must be
            {number t 0..1e99} => more than 12 digits
            {choice m a, A} => two or more different words
            {confirm reboot} => needs a name and a label
            {switch pump Pump} => write a label or a unit outside
            """)
    void aMistakeIsNamedWithItsPlace(String row, String cause) {
        String error = parse("row.1=" + row).errors().get("row.1");
        assertTrue(error != null && error.contains(cause) && error.contains("(column "), error);
    }
}
