package org.oledgateway.render.values.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oledgateway.render.values.StoppedClock;

class BuiltInValuesTest extends WithFiles {
    private final StoppedClock clock = new StoppedClock();

    @Test
    void readsTheKernelsFiles() throws IOException {
        write("proc/sys/kernel/hostname", "gw-7\n");
        write("proc/uptime", "273600.55 1.0\n");
        write("proc/loadavg", "0.42 0.30 0.20 1/99 7\n");
        write("proc/meminfo", "MemTotal:  1000000 kB\nMemFree: 1 kB\nMemAvailable:  250000 kB\n");

        assertEquals(
                List.of("gw-7", "3d 4h", "0.42", "75", "256", "768", "1024"),
                read(kernel(), "host", "uptime", "load", "memory", "memory.free", "memory.used", "memory.total"));
    }

    @Test
    void ratesComeFromTwoReadings() throws IOException {
        KernelValues kernel = kernel();
        traffic(1_000);
        write("proc/stat", "cpu  10 0 10 80 0 0 0 0 0 0\n");
        assertEquals(List.of("0.0", "0.0", "20"), read(kernel, "net.rx", "net.rx.eth0", "cpu"));

        clock.millis += 2_000;
        traffic(6_000);
        write("proc/stat", "cpu  60 0 20 120 0 0 0 0 0 0\n");
        assertEquals(List.of("2.5", "2.5", "60", "-"), read(kernel, "net.rx", "net.rx.eth0", "cpu", "net.rx.wlan0"));
    }

    @Test
    void whatAMachineLacksIsMissing() throws IOException {
        write("proc/stat", "cpu 1\ncpu0 1 2 3 4 5 6 7 8\n");
        assertEquals(List.of("-", "-", "-"), read(kernel(), "cpu", "memory", "net.tx"));
        assertEquals(List.of("-"), read(new Temperatures(root.toFile()), "temperature"));
    }

    @Test
    void temperaturesAreFoundByTypeOrName() throws IOException {
        write("sys/class/thermal/thermal_zone0/type", "cpu-thermal\n");
        write("sys/class/thermal/thermal_zone0/temp", "47240\n");
        write("sys/class/thermal/thermal_zone1/type", "INT3400 Thermal\n");
        write("sys/class/thermal/thermal_zone1/temp", "-450\n");
        write("sys/class/hwmon/hwmon3/name", "nvme\n");
        write("sys/class/hwmon/hwmon3/temp1_input", "38850\n");

        assertEquals(
                List.of("47.2", "47.2", "-0.5", "38.9", "-"),
                read(
                        new Temperatures(root.toFile()),
                        "temperature",
                        "temperature.cpu-thermal",
                        "temperature.INT3400_Thermal",
                        "temperature.nvme",
                        "temperature.gpu"));
    }

    @Test
    void aDiskIsNamedByAPathOnIt() throws IOException {
        var disks = new DiskValues(root.toFile());
        assertEquals(
                Files.getFileStore(root).getTotalSpace() / 1e9,
                Double.parseDouble(disks.read("disk.total." + root)),
                0.051);
        assertEquals(List.of("-", "-"), read(disks, "disk." + root + "/none", "disk.free." + root + "/none"));
    }

    @Test
    void aMountIsMissingWhileNothingIsMountedThere() throws IOException {
        var disks = new DiskValues(root.toFile());
        Path stick = Files.createDirectories(root.resolve("usb stick")).toRealPath();
        Path link = Files.createSymbolicLink(root.resolve("mnt"), stick);
        String[] keys = Stream.of("", "free.", "used.", "total.")
                .map(figure -> "oled.mount." + figure + link + "/")
                .toArray(String[]::new);
        String listed = stick.toString().replace(" ", "\\040");

        write("proc/self/mounts", "/dev/root / ext4 rw 0 0\n/dev/sdb1 " + listed + "2 vfat rw 0 0\n");
        assertEquals(List.of("-", "-", "-", "-"), read(disks, keys));
        assertEquals(disks.read("disk.total." + root), disks.read("disk.total." + link));

        write("proc/self/mounts", "/dev/root / ext4 rw 0 0\n/dev/sda1 " + listed + " vfat rw 0 0\n");
        String figures = String.join(" ", read(disks, keys));
        assertTrue(figures.matches("\\d+( \\d+\\.\\d){3}"), figures);
        assertEquals(disks.read("disk.total." + root), disks.read(keys[3]));
    }

    @Test
    void aLinkNeedsACarrier() throws IOException {
        write("sys/class/net/eth0/operstate", "up\n");
        write("sys/class/net/eth1/operstate", "down\n");
        write("sys/class/net/ppp0/operstate", "unknown\n");
        write("sys/class/net/ppp0/carrier", "1\n");

        assertEquals(
                List.of("true", "false", "true", "-"),
                read(new NetworkValues(root.toFile(), clock), "link.eth0", "link.eth1", "link.ppp0", "link.usb0"));
    }

    private KernelValues kernel() {
        var store = clock.values();
        return new KernelValues(root.toFile(), clock, store.clock(), store.zone());
    }

    private void traffic(long received) throws IOException {
        write(
                "proc/net/dev",
                "head\nhead\n    lo: 9%d 0 0 0 0 0 0 0 5 0\n  eth0:%d 0 0 0 0 0 0 0 7 0\n"
                        .formatted(received, received));
    }
}
