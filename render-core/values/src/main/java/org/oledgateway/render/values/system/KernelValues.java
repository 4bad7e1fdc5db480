package org.oledgateway.render.values.system;

import java.io.File;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.KeepsFilesOpen;
import org.oledgateway.render.values.SystemZone;
import org.oledgateway.render.values.WallClock;
import org.oledgateway.support.time.SystemClock;

/** The time, and what the kernel answers from its memory. No device is asked, so no other source's hang touches it. */
final class KernelValues implements ValueSource, KeepsFilesOpen {
    private static final double MEGABYTES_A_KIBIBYTE = 1024 / 1e6;

    /** A counter's reading, and its rate since the one before. */
    private record Count(double amount, double per, double rate) {}

    private final ProcFiles proc;
    private final Scheduler scheduler;
    private final WallClock clock;
    private final SystemZone zone;
    private final Map<String, Count> counts = new HashMap<>();

    KernelValues(File root, Scheduler scheduler, WallClock clock, SystemZone zone) {
        proc = new ProcFiles(new File(root, "proc"));
        this.scheduler = scheduler;
        this.clock = clock;
        this.zone = zone;
    }

    @Override
    public Set<String> keys() {
        return Set.of(
                "host",
                "time",
                "date",
                "uptime",
                "uptime.seconds",
                "load",
                "cpu",
                "memory",
                "memory.free",
                "memory.used",
                "memory.total",
                "net.rx",
                "net.tx",
                "net.rx.*",
                "net.tx.*");
    }

    @Override
    public synchronized @Nullable String read(String key) {
        try {
            return switch (key) {
                case "host" -> firstWord("sys/kernel/hostname");
                case "time", "date" -> calendar(key);
                case "uptime" -> uptime(uptimeSeconds() / 60);
                case "uptime.seconds" -> Long.toString(uptimeSeconds());
                case "load" -> firstWord("loadavg");
                case "cpu" -> cpu();
                case "memory", "memory.free", "memory.used", "memory.total" -> memory(key);
                default -> traffic(key);
            };
        } catch (IOException | NumberFormatException e) {
            return null;
        }
    }

    @Override
    public synchronized void release() {
        proc.close();
    }

    private @Nullable String calendar(String key) {
        Instant instant = clock.forReading();
        LocalDateTime now = LocalDateTime.ofInstant(instant, zone.get()).truncatedTo(ChronoUnit.MINUTES);
        return SystemClock.isSet(instant)
                ? (key.equals("time") ? now.toLocalTime() : now.toLocalDate()).toString()
                : null;
    }

    private long uptimeSeconds() throws IOException {
        return (long) Double.parseDouble(firstWord("uptime"));
    }

    private static String uptime(long minutes) {
        long hours = minutes / 60;
        if (hours >= 24) {
            return hours / 24 + "d " + hours % 24 + "h";
        }
        return (hours > 0 ? hours + "h " : "") + minutes % 60 + "m";
    }

    private String cpu() throws IOException {
        String stat = proc.start("stat");
        long total = 0;
        long busy = 0;
        // user, nice, system, idle, waiting for I/O, interrupts, soft interrupts, stolen
        for (int column = 1; column <= 8; column++) {
            long ticks = Long.parseLong(SmallFiles.word(stat, 0, column));
            total += ticks;
            busy += column == 4 || column == 5 ? 0 : ticks;
        }
        return Rounded.whole(100 * rate("cpu", (double) busy, (double) total, new Count(0, 0, 0)));
    }

    private String memory(String key) throws IOException {
        String info = proc.start("meminfo");
        double total = kibibytes(info, "MemTotal:");
        double free = kibibytes(info, "MemAvailable:");
        return Rounded.whole(
                switch (key) {
                    case "memory.free" -> free * MEGABYTES_A_KIBIBYTE;
                    case "memory.used" -> (total - free) * MEGABYTES_A_KIBIBYTE;
                    case "memory.total" -> total * MEGABYTES_A_KIBIBYTE;
                    default -> 100 - 100 * free / total;
                });
    }

    private static double kibibytes(String info, String field) throws IOException {
        int at = info.indexOf(field);
        if (at < 0) {
            throw new IOException("no " + field);
        }
        return (double) Long.parseLong(SmallFiles.word(info, at + field.length(), 0));
    }

    /** Kilobytes a second, of the interface that the key names, or of all but the loopback. */
    private @Nullable String traffic(String key) throws IOException {
        String wanted = key.substring(Math.min(key.length(), "net.rx.".length()));
        int column = key.startsWith("net.rx") ? 0 : 8;
        String table = proc.whole("net/dev");
        double bytes = 0;
        boolean found = false;
        for (int colon = table.indexOf(':'); colon >= 0; colon = table.indexOf(':', colon + 1)) {
            String name =
                    table.substring(table.lastIndexOf('\n', colon) + 1, colon).strip();
            if (wanted.isEmpty() ? !name.equals("lo") : name.equals(wanted)) {
                bytes += Double.parseDouble(SmallFiles.word(table, colon + 1, column));
                found = true;
            }
        }
        double millis = (double) scheduler.now();
        return found ? Rounded.tenths(rate(key, bytes, millis, new Count(bytes, millis, 0))) : null;
    }

    /** The growth of {@code amount} for each unit of {@code per} since the last call, or else since {@code start}. */
    private double rate(String key, double amount, double per, Count start) {
        Count last = counts.getOrDefault(key, start);
        double rate = per > last.per() ? Math.max(0, amount - last.amount()) / (per - last.per()) : last.rate();
        counts.put(key, new Count(amount, per, rate));
        return rate;
    }

    private String firstWord(String file) throws IOException {
        return SmallFiles.word(proc.start(file), 0, 0);
    }
}
