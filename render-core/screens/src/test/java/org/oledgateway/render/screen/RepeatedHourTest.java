package org.oledgateway.render.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.render.values.ForwardingReadings;

/** On 25 October 2026 at 01:00 UTC, Berlin's clocks go back from 03:00 to 02:00. */
class RepeatedHourTest {
    @ParameterizedTest
    @CsvSource({
        "00:10:00, 02:30:00, -20m 0s at 00:30",
        "00:30:05, 02:30:00, 5s at 00:30",
        "01:10:00, 02:30:00, 40m 0s at 00:30",
        "01:29:58, 02:30:00, 0s at 01:30",
        "01:30:05, 02:30:00, 5s at 01:30",
        "03:30:00, 02:30:00, 2h 0m at 01:30",
        "01:30:00, 02:30:00+02:00, 1h 0m at 00:30",
        "01:30:00, 01:30:00, 2h 0m at 23:30"
    })
    void aTimeWithNoOffsetIsTheLatestThatHasCome(String nowInUtc, String stamp, String shown) {
        var berlin = new ForwardingReadings(Sheets.values("k=2026-10-25 " + stamp)) {
            @Override
            public Instant now() {
                return Instant.parse("2026-10-25T" + nowInUtc + "Z");
            }

            @Override
            public ZoneId zone() {
                return ZoneId.of("Europe/Berlin");
            }
        };
        assertEquals(
                shown,
                Sheets.text(
                        Sheets.spec("row.1={k ago} at {k time HH:mm in UTC}").read(berlin)));
    }
}
