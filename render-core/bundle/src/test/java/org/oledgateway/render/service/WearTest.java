package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.control.Wear;

class WearTest extends RigTest {
    private static final long HOUR = 3_600_000;

    private Path file;

    @BeforeEach
    void locate() {
        file = folder.resolve("wear/front-MONO-128x64.wear");
    }

    private void showBorder(long millis) {
        rig.care("dim.after=off", "probe=off");
        rig.content.pattern(null, "border");
        rig.display("front", "module=MONO");
        rig.clock.advance(millis);
    }

    private void restart() {
        rig.gateway.close();
        rig = new Rig(folder);
    }

    /** Starts anew on the files as they are, without the lock, which a process loses as it dies. */
    private void kill() {
        assertTrue(file.resolveSibling(file.getFileName() + ".lock").toFile().delete());
        rig = new Rig(folder);
    }

    private long worstMinutes() {
        return Math.round(rig.devices.wear(null).worst().toMillis() / 60_000.0);
    }

    @Test
    void litTimeIsWeightedByContrast() {
        showBorder(HOUR);
        rig.devices.contrast(null, 199);
        rig.clock.advance(HOUR);

        Wear wear = rig.devices.wear(null);
        assertEquals(180, worstMinutes());
        assertEquals(0.003, wear.shareOfLife().orElseThrow(), 1e-6);
        assertEquals(List.of(15, 0), List.of(wear.map().level(0, 0), wear.map().level(5, 9)));
    }

    @Test
    void aSleepingPanelDoesNotWear() {
        showBorder(0);
        rig.care("sleep.after=5m");
        rig.clock.advance(HOUR);

        assertEquals(5, worstMinutes());
    }

    @Test
    void theRecordOutlastsARestartAndCanBeReset() {
        showBorder(HOUR / 2);
        restart();
        showBorder(HOUR / 2);
        assertEquals(60, worstMinutes());

        rig.devices.resetWear(null);
        kill();
        showBorder(0);
        assertEquals(0, worstMinutes());
    }

    @Test
    void aKillLosesOnlyWhatCameAfterTheLastSave() throws IOException {
        showBorder(2 * HOUR);
        Files.writeString(file.resolveSibling(file.getFileName() + ".new"), "half written");
        kill();
        showBorder(0);

        assertEquals(70, worstMinutes());
    }

    @Test
    void twoGatewaysOnOneFolderLoseNoWear() {
        showBorder(HOUR / 2);
        Rig first = rig;
        rig = new Rig(folder);
        showBorder(HOUR / 4);
        assertHas("another gateway uses it", rig.problems());

        first.gateway.close();
        restart();
        showBorder(0);
        assertEquals(45, worstMinutes());
    }

    /** Format 1 is released: this must keep opening. */
    @Test
    void opensFormatOne() throws IOException {
        writeRecord(1);
        showBorder(0);

        Wear wear = rig.devices.wear(null);
        assertEquals(
                List.of(9L, 7L, 3, 2),
                List.of(wear.recorded().toHours(), wear.worst().toHours(), wear.worstX(), wear.worstY()));
    }

    @Test
    void aLaterFormatIsLeftAlone() throws IOException {
        byte[] later = writeRecord(2);
        showBorder(HOUR);
        assertHas("a later release", rig.problems());
        restart();

        assertArrayEquals(later, Files.readAllBytes(file));
    }

    @Test
    void aDamagedRecordIsSetAside() throws IOException {
        byte[] damaged = writeRecord(1);
        damaged[100] ^= 1;
        Files.write(file, damaged);
        showBorder(0);

        assertHas("set aside", rig.problems());
        assertEquals(0, worstMinutes());
        assertArrayEquals(damaged, Files.readAllBytes(file.resolveSibling(file.getFileName() + ".damaged")));
    }

    @Test
    void aDiskThatCannotBeWrittenCostsOnlyAWarning() throws IOException {
        Files.writeString(folder.resolve("wear"), "in the way");
        showBorder(HOUR);
        assertHas("cannot be saved", rig.problems());
        assertTrue(rig.mono.look.on());

        Files.delete(folder.resolve("wear"));
        rig.clock.advance(HOUR);
        assertEquals("", rig.problems());
        assertEquals(120, worstMinutes());
    }

    private byte[] writeRecord(int version) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(20 + 128 * 64 * 8 + 4);
        bytes.put("OLEDWEAR".getBytes(StandardCharsets.US_ASCII))
                .putInt(version)
                .putLong(9 * HOUR);
        bytes.putDouble(20 + (2 * 128 + 3) * 8, 7.0 * HOUR);
        var sum = new CRC32();
        sum.update(bytes.array(), 0, bytes.capacity() - 4);
        bytes.putInt(bytes.capacity() - 4, (int) sum.getValue());
        Files.createDirectories(file.getParent());
        Files.write(file, bytes.array());
        return bytes.array();
    }
}
