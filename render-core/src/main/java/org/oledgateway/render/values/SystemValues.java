package org.oledgateway.render.values;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.render.time.Scheduler;

/** The built-in values, from {@code /proc} and {@code /sys}. What a machine does not have is missing. */
public final class SystemValues implements ValueSource {
    private static final double GIGABYTE = 1e9;

    private interface Reading {
        String take() throws IOException;
    }

    private record Sample(double amount, double per, double rate) {}

    private final Path root;
    private final Scheduler scheduler;
    private final Map<String, Sample> samples = new HashMap<>();
    private final Map<String, Reading> readings;

    public SystemValues(Path root, Scheduler scheduler) {
        this.root = root;
        this.scheduler = scheduler;
        readings = Map.ofEntries(
                Map.entry("host", () -> words("proc/sys/kernel/hostname")[0]),
                Map.entry("address", () -> addresses().get(0)),
                Map.entry("addresses", () -> String.join(" ", addresses())),
                Map.entry(
                        "time",
                        () -> LocalTime.now(ZoneId.systemDefault())
                                .truncatedTo(ChronoUnit.MINUTES)
                                .toString()),
                Map.entry("date", () -> LocalDate.now(ZoneId.systemDefault()).toString()),
                Map.entry("uptime", () -> uptime(Duration.ofSeconds(uptimeSeconds()))),
                Map.entry("uptime.seconds", () -> Long.toString(uptimeSeconds())),
                Map.entry("load", () -> words("proc/loadavg")[0]),
                Map.entry("cpu", this::cpu),
                Map.entry("memory", () -> whole(100 - 100 * kibibytes("MemAvailable:") / kibibytes("MemTotal:"))),
                Map.entry("memory.free", () -> whole(kibibytes("MemAvailable:") * 1024 / 1e6)),
                Map.entry("disk", this::diskUsed),
                Map.entry("disk.free", () -> tenths(Files.getFileStore(root).getUsableSpace() / GIGABYTE)),
                Map.entry(
                        "temperature",
                        () -> tenths(Long.parseLong(words("sys/class/thermal/thermal_zone0/temp")[0]) / 1e3)));
    }

    @Override
    public Set<String> keys() {
        Set<String> keys = new HashSet<>(readings.keySet());
        keys.addAll(List.of("net.rx", "net.tx", "net.rx.*", "net.tx.*"));
        return keys;
    }

    @Override
    public @Nullable String read(String key) {
        try {
            String text = readings.getOrDefault(key, () -> traffic(key)).take();
            return text.isEmpty() ? null : text;
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
            return null;
        }
    }

    /** IPv4 before IPv6, and those of the interface with the default route first. */
    private List<String> addresses() throws IOException {
        String routed = lines("proc/net/route")
                .filter(route -> route.length > 1 && route[1].equals("00000000"))
                .map(route -> route[0])
                .findFirst()
                .orElse("");
        List<NetworkInterface> interfaces = new ArrayList<>();
        for (NetworkInterface candidate : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            if (candidate.isUp() && !candidate.isLoopback()) {
                interfaces.add(candidate);
            }
        }
        return interfaces.stream()
                .sorted(Comparator.comparing(
                                (NetworkInterface each) -> !each.getName().equals(routed))
                        .thenComparing(NetworkInterface::getIndex))
                .flatMap(NetworkInterface::inetAddresses)
                .filter(address -> address instanceof Inet4Address || !address.isLinkLocalAddress())
                .sorted(Comparator.comparing(address -> !(address instanceof Inet4Address)))
                .map(InetAddress::getHostAddress)
                .map(address -> address.replaceFirst("%.*", ""))
                .toList();
    }

    private long uptimeSeconds() throws IOException {
        return (long) Double.parseDouble(words("proc/uptime")[0]);
    }

    private static String uptime(Duration up) {
        if (up.toDays() > 0) {
            return up.toDays() + "d " + up.toHoursPart() + "h";
        }
        return (up.toHours() > 0 ? up.toHours() + "h " : "") + up.toMinutesPart() + "m";
    }

    private String cpu() throws IOException {
        // user, nice, system, idle, waiting for I/O, interrupts, soft interrupts, stolen
        double[] ticks = Arrays.stream(words("proc/stat"), 1, 9)
                .mapToDouble(Double::parseDouble)
                .toArray();
        double total = Arrays.stream(ticks).sum();
        return whole(100 * rate("cpu", total - ticks[3] - ticks[4], total, new Sample(0, 0, 0)));
    }

    private double kibibytes(String field) throws IOException {
        return lines("proc/meminfo")
                .filter(line -> line[0].equals(field))
                .mapToDouble(line -> Double.parseDouble(line[1]))
                .findFirst()
                .orElseThrow(() -> new IOException("no " + field));
    }

    private String diskUsed() throws IOException {
        FileStore disk = Files.getFileStore(root);
        long used = disk.getTotalSpace() - disk.getUnallocatedSpace();
        return whole(100.0 * used / (used + disk.getUsableSpace()));
    }

    /** Kilobytes a second, of the interface that the key names, or of all but the loopback. */
    private String traffic(String key) throws IOException {
        String name = key.substring("net.rx".length()).replaceFirst("^\\.", "");
        int column = key.startsWith("net.rx") ? 1 : 9;
        double[] bytes = lines("proc/net/dev")
                .skip(2)
                .filter(line -> name.isEmpty() ? !line[0].equals("lo:") : line[0].equals(name + ":"))
                .mapToDouble(line -> Double.parseDouble(line[column]))
                .toArray();
        if (bytes.length == 0) {
            throw new IOException("no such interface");
        }
        double total = Arrays.stream(bytes).sum();
        double millis = (double) scheduler.now();
        return tenths(rate(key, total, millis, new Sample(total, millis, 0)));
    }

    /** The growth of {@code amount} for each unit of {@code per} since the last call, or else since {@code start}. */
    private double rate(String key, double amount, double per, Sample start) {
        Sample last = samples.getOrDefault(key, start);
        double rate = per > last.per() ? Math.max(0, amount - last.amount()) / (per - last.per()) : last.rate();
        samples.put(key, new Sample(amount, per, rate));
        return rate;
    }

    private String[] words(String file) throws IOException {
        return lines(file).findFirst().orElseThrow(() -> new IOException(file + " is empty"));
    }

    private Stream<String[]> lines(String file) throws IOException {
        return Files.readAllLines(root.resolve(file), StandardCharsets.ISO_8859_1).stream()
                .map(line -> line.strip().split("\\s+|(?<=:)(?=\\d)", -1));
    }

    private static String whole(double number) {
        return Long.toString(Math.round(number));
    }

    private static String tenths(double number) {
        return String.format(Locale.ROOT, "%.1f", number);
    }
}
