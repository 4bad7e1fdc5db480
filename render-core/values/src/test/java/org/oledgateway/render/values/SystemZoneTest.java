package org.oledgateway.render.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemZoneTest {
    private static final long WITHIN_A_MINUTE = 60_000 - SystemZone.TRUSTED_MILLIS;

    private final StoppedClock clock = new StoppedClock();

    @TempDir
    Path root;

    @BeforeEach
    void install() throws IOException {
        for (String name : List.of("Europe/Berlin", "Asia/Tokyo")) {
            Files.createDirectories(zoneFile(name).getParent());
            Files.writeString(zoneFile(name), "rules of " + name);
        }
        Files.createDirectories(root.resolve("etc"));
        Files.writeString(root.resolve("etc/timezone"), "Europe/Berlin\n");
        Files.createSymbolicLink(root.resolve("etc/localtime"), zoneFile("Europe/Berlin"));
    }

    @Test
    void followsTheLinkThoughTheOtherFileIsLeftBehind() throws IOException {
        var zone = new SystemZone(root, clock, "Europe/Berlin", false);
        assertEquals(ZoneId.of("Europe/Berlin"), zone.get());
        Files.delete(root.resolve("etc/localtime"));
        Files.createSymbolicLink(root.resolve("etc/localtime"), Path.of("../usr/share/zoneinfo/Asia/Tokyo"));
        clock.millis += WITHIN_A_MINUTE;
        assertEquals(ZoneId.of("Asia/Tokyo"), zone.get());
    }

    @Test
    void recognisesACopiedFile() throws IOException {
        var zone = new SystemZone(root, clock, "", false);
        Files.delete(root.resolve("etc/localtime"));
        Files.copy(zoneFile("Asia/Tokyo"), root.resolve("etc/localtime"));
        assertEquals(ZoneId.of("Asia/Tokyo"), zone.get());
    }

    @Test
    void aZoneThatWasChosenForTheProcessStays() {
        assertEquals(ZoneId.systemDefault(), new SystemZone(root, clock, "", true).get());
        assertEquals(ZoneId.systemDefault(), new SystemZone(root, clock, "America/Lima", false).get());
    }

    private Path zoneFile(String name) {
        return root.resolve("usr/share/zoneinfo/" + name);
    }
}
