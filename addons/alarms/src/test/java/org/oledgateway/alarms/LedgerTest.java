package org.oledgateway.alarms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.support.files.VersionedFile;

class LedgerTest {
    private static final Instant NOON = Instant.parse("2026-12-21T12:00:00Z");

    @TempDir
    Path folder;

    private long wall = NOON.toEpochMilli();
    private final Ledger ledger = new Ledger(Ledger.Contents.EMPTY, () -> wall, event -> {});

    private void flap(String name) {
        ledger.raise(name, name, 0);
        ledger.end(name, true);
    }

    @Test
    void oneThatFlapsHidesNoOlderOneAndKeepsItsPlace() {
        Stream.of("old", "flaps", "young").forEach(this::flap);
        for (int i = 0; i < 500; i++) {
            flap("flaps");
        }
        assertEquals(
                List.of("old", "flaps", "young"),
                ledger.contents().standing().stream()
                        .map(Occurrence::toAlarm)
                        .sorted(Alarm.ORDER)
                        .map(Alarm::name)
                        .toList());
        List<String> logged =
                ledger.contents().log().stream().map(Occurrence::name).toList();
        assertEquals(List.of("flaps", "young", "old"), logged.subList(97, logged.size()));
    }

    @Test
    void aLateAcknowledgementDoesNotCountForTheNextTime() {
        flap("hot");
        ledger.acknowledge("hot", 1);
        flap("hot");
        ledger.acknowledge("hot", 1);
        assertFalse(ledger.contents().standing().get(0).acknowledged());
    }

    @Test
    void oneThatWasRaisedIn1970GetsItsTimeOnceTheClockIsSet() {
        wall = 60_000;
        flap("hot");
        assertNull(ledger.contents().log().get(0).toAlarm().since());
        ledger.followClockStep(NOON.toEpochMilli());
        assertEquals(
                NOON.plusSeconds(60), ledger.contents().log().get(0).toAlarm().since());
    }

    @Test
    void aDayOfFlappingIsWrittenAHundredTimesAndAnotherAlarmAtOnce() {
        var file = new LedgerFile(folder);
        int writes = 0;
        long now = 0;
        for (; now < 86_400_000; now += 10_000) {
            wall += 10_000;
            flap("flaps");
            writes += file.offer(ledger.contents(), name -> true, now) == Trigger.NEVER ? 1 : 0;
        }
        assertTrue(writes > 90 && writes < 110, writes + " writes");

        flap("fire");
        file.offer(ledger.contents(), name -> true, now);
        assertEquals("fire", new LedgerFile(folder).read().log().get(0).name());
    }

    @Test
    void format1OpensWhole() throws IOException {
        String entry =
                "{'name':'hot','number':7,'text':'9 °C','priority':2,'raised':1797854400000,'active':false,'acknowledged':false}";
        String body = ("{'standing':[" + entry + "],'log':[" + entry + "]}").replace('\'', '"');
        new VersionedFile(folder.resolve("alarms.state"), "oled-alarms", 1, 1000)
                .write(body.getBytes(StandardCharsets.UTF_8));
        Ledger.Contents kept = new LedgerFile(folder).read();
        assertEquals(
                new Alarm("hot", 7, "9 °C", 2, NOON, false, false),
                kept.standing().get(0).toAlarm());
        assertEquals(kept.standing(), kept.log());
    }

    @Test
    void aLaterReleasesFileIsAProblemAndIsKept() throws IOException {
        Files.writeString(folder.resolve("alarms.state"), "oled-alarms 2 00000000\n?");
        var file = new LedgerFile(folder);
        assertEquals(Ledger.Contents.EMPTY, file.read());
        assertTrue(file.problem().endsWith("a later release wrote it"), file.problem());
        flap("hot");
        file.write(ledger.contents());
        assertTrue(Files.readString(folder.resolve("alarms.state.unread")).endsWith("?"));
    }
}
