package org.oledgateway.render.values;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.oledgateway.render.values.history.Summary;
import org.oledgateway.support.files.VersionedFile;

/** What becomes of a history when the clock is wrong, the power fails or the file is damaged. */
class ClocksAndFilesTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration HOUR = Duration.ofHours(1);

    @TempDir
    Path folder;

    private HistoryRig meter(String time, String... readings) {
        var rig = new HistoryRig(folder, time, "today", "7d");
        give(rig, readings);
        return rig;
    }

    private static void give(HistoryRig rig, String... readings) {
        for (String reading : readings) {
            rig.give(reading);
            rig.pass(MINUTE);
        }
    }

    private Path file() {
        return folder.resolve("meter.history");
    }

    @Test
    void aPowerCutKeepsTheDaysFirstReading() {
        HistoryRig rig = meter("2026-12-21T10:00", "1200", "1207.5");
        rig.boot();
        give(rig, "1209");
        assertEquals(9, rig.over("today").increase());
    }

    @Test
    void aPowerCutJustAfterMidnightKeepsTheReadingThatHeldThen() {
        HistoryRig rig = meter("2026-12-21T23:55", "100", "104");
        rig.pass(Duration.ofSeconds(181));
        rig.boot();
        give(rig, "105");
        assertEquals(
                List.of(1.0, 5.0),
                List.of(rig.over("today").increase(), rig.over("7d").increase()));
    }

    @Test
    void daysWithoutNewsAreNotBookedOnToday() {
        HistoryRig rig = meter("2026-12-18T10:00", "100", "unavailable");
        rig.pass(Duration.ofDays(3));
        give(rig, "160", "161");
        assertEquals(
                List.of(1.0, 61.0),
                List.of(rig.over("today").increase(), rig.over("7d").increase()));
    }

    @Test
    void aBootIn1970HasNoDayAndWritesNothingUntilTheClockIsSet() throws IOException {
        HistoryRig rig = meter("2026-12-21T10:00", "100", "104");
        rig.stop();
        byte[] kept = Files.readAllBytes(file());
        rig.clockError = -rig.truth();
        rig.boot();
        give(rig, "105", "107");
        assertNull(rig.over("today"));
        assertEquals(Double.NaN, rig.over("7d").increase());
        rig.pass(HOUR.multipliedBy(3));
        assertArrayEquals(kept, Files.readAllBytes(file()));

        rig.clockError = 0;
        assertEquals(
                List.of(7.0, 100.0),
                List.of(rig.over("today").increase(), rig.over("today").min()));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(longs = {-14, -24 * 400, 24 * 3650})
    void aClockThatLookedRightAtTheBootFilesNothingUnderAWrongDay(long hoursAhead) {
        HistoryRig rig = meter("2026-12-21T18:00", "100", "130");
        rig.stop();
        rig.stayOff(Duration.ofHours(14));
        rig.clockError = Duration.ofHours(hoursAhead).toMillis();
        rig.boot();
        give(rig, "131", "133");
        rig.clockError = 0;
        give(rig, "134");
        assertEquals(
                List.of(3.0, 34.0),
                List.of(rig.over("today").increase(), rig.over("7d").increase()));

        rig.pass(HOUR);
        rig.boot();
        assertEquals(
                List.of(3.0, 34.0),
                List.of(rig.over("today").increase(), rig.over("7d").increase()));
    }

    @Test
    void oneBootInTheFutureLeavesTheFileAlone() {
        HistoryRig rig = meter("2026-12-21T10:00", "100", "130");
        rig.stop();
        rig.clockError = Duration.ofDays(3650).toMillis();
        rig.boot();
        give(rig, "131");
        rig.stop();
        rig.clockError = 0;
        rig.boot();
        give(rig, "132");
        assertEquals(32, rig.over("7d").increase());
    }

    @Test
    void aGlitchThatIsRepeatedAfterARestartIsStillAGlitch() {
        HistoryRig rig = meter("2026-12-21T10:00", "1000", "1005", "0");
        rig.stop();
        rig.boot();
        give(rig, "0", "1006");
        assertEquals(6, rig.over("today").increase());
    }

    @Test
    void aSmallCorrectionOfTheClockMovesNoReadingAcrossMidnight() {
        HistoryRig rig = meter("2026-12-21T23:58:30", "100", "101", "103");
        for (long error : new long[] {-100_000, 3_000, 0}) {
            rig.clockError = error;
            give(rig, "103");
        }
        assertEquals(2, rig.over("today").increase());
    }

    @Test
    void aFloodOfReadingsIsWrittenOnceAnHour() throws IOException {
        HistoryRig rig = meter("2026-12-21T10:00", "0");
        Set<String> versions = new HashSet<>();
        for (int minute = 1; minute <= 24 * 60; minute++) {
            give(rig, Integer.toString(minute));
            versions.add(Arrays.toString(Files.readAllBytes(file())));
        }
        assertEquals(25, versions.size());
    }

    @Test
    void aDamagedFileIsAProblemAndIsSetAside() throws IOException {
        meter("2026-12-21T10:00", "100", "104").stop();
        byte[] bytes = Files.readAllBytes(file());
        bytes[bytes.length - 3]++;
        Files.write(file(), bytes);
        HistoryRig rig = meter("2026-12-21T11:00");
        assertTrue(rig.histories.problems().get(0).message().endsWith("it is damaged"));
        give(rig, "105", "106");
        assertEquals(1, rig.over("today").increase());
        assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("meter.history.unread")));
    }

    @Test
    void format1OpensWhole() throws IOException {
        var body = ByteBuffer.allocate(128);
        long tenOClock = Instant.parse("2026-12-21T09:00:00Z").toEpochMilli();
        body.putLong(tenOClock + 120_000)
                .putShort((short) 3)
                .put("104".getBytes(StandardCharsets.UTF_8))
                .putShort((short) 0);
        body.putShort((short) 3).put("kWh".getBytes(StandardCharsets.UTF_8)).put((byte) 1);
        body.putInt(300_000).putLong(tenOClock / 300_000).putShort((short) 1);
        body.putDouble(100)
                .putDouble(104)
                .putDouble(102 * 120_000)
                .putInt(120_000)
                .putDouble(4);
        new VersionedFile(file(), "oled-history", 1, 1000).write(Arrays.copyOf(body.array(), body.position()));

        HistoryRig rig = meter("2026-12-21T11:00");
        assertEquals(new Summary(100, 104, 102, 4, "kWh"), rig.over("today"));
        give(rig, "105 kWh");
        assertEquals(5, rig.over("today").increase());
    }

    @Test
    void anotherUnitIsMissingUntilTheSpanHoldsNoOther() {
        var rig = new HistoryRig(folder, "2026-12-21T10:00", "10m");
        give(rig, "900 W", "1.5 kW");
        assertNull(rig.over("10m"));
        rig.pass(MINUTE.multipliedBy(10));
        assertEquals(1.5, rig.over("10m").max());
    }
}
