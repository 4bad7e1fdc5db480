package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.render.values.SystemValues;

class SystemValuesTest {
    @TempDir
    Path root;

    private final ManualScheduler clock = new ManualScheduler();
    private SystemValues values;

    @BeforeEach
    void open() {
        values = new SystemValues(root, clock);
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    private void traffic(long received) throws IOException {
        write(
                "proc/net/dev",
                "head\nhead\n    lo: 9%d 0 0 0 0 0 0 0 5 0\n  eth0:%d 0 0 0 0 0 0 0 7 0\n"
                        .formatted(received, received));
    }

    @Test
    void readsTheKernelsFiles() throws IOException {
        write("proc/sys/kernel/hostname", "gw-7\n");
        write("proc/uptime", "273600.55 1.0\n");
        write("proc/loadavg", "0.42 0.30 0.20 1/99 7\n");
        write("proc/meminfo", "MemTotal:  1000000 kB\nMemFree: 1 kB\nMemAvailable:  250000 kB\n");
        write("sys/class/thermal/thermal_zone0/temp", "47240\n");

        assertEquals(
                List.of("gw-7", "3d 4h", "0.42", "75", "256", "47.2"),
                Stream.of("host", "uptime", "load", "memory", "memory.free", "temperature")
                        .map(values::read)
                        .toList());
    }

    @Test
    void ratesComeFromTwoReadings() throws IOException {
        traffic(1_000);
        write("proc/stat", "cpu  10 0 10 80 0 0 0 0 0 0\n");
        assertEquals(
                List.of("0.0", "20"),
                Stream.of("net.rx", "cpu").map(values::read).toList());

        clock.advance(2_000);
        traffic(6_000);
        write("proc/stat", "cpu  60 0 20 120 0 0 0 0 0 0\n");
        assertEquals(
                List.of("2.5", "60"),
                Stream.of("net.rx", "cpu").map(values::read).toList());
        assertNull(values.read("net.rx.wlan0"));
    }

    @Test
    void whatAMachineLacksIsMissing() throws IOException {
        write("proc/stat", "cpu 1\n");

        Stream.of("temperature", "cpu", "memory", "net.tx").forEach(key -> assertNull(values.read(key), key));
    }
}
