package org.oledgateway.benchmarks.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oledgateway.benchmarks.Jvm;
import org.oledgateway.benchmarks.Rig;
import org.oledgateway.benchmarks.Scratch;
import org.oledgateway.benchmarks.Table;
import org.oledgateway.content.Screen;
import org.oledgateway.content.Values;
import org.oledgateway.kit.contract.SilentBus;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.render.values.history.Span;

/** A hundred keys with a week of history. The week passes on a simulated clock, and a gateway then starts on its files. */
public final class HistoryCosts {
    private static final List<String> KEYS =
            IntStream.range(0, 100).mapToObj(number -> "meter" + number).toList();
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final int SECONDS = 60;

    private record Meter(String name) implements Screen {
        @Override
        public Map<String, String> settings() {
            return Map.of(
                    "row.1", "{" + name + "} | {mean(" + name + ", 7d) 0.0}", "row.2", "{trend " + name + " over 7d}");
        }
    }

    private HistoryCosts() {}

    public static void report(Scratch scratch) throws IOException, InterruptedException {
        var table = new Table(
                "100 keys with 7 days of history, each changing once a second",
                "Heap, KiB",
                "CPU",
                "Written a day, KiB");
        long written = passWeek(scratch.path());
        List<Meter> screens = KEYS.stream().map(Meter::new).toList();
        warmUp(scratch, screens);
        // The last plant's threads end a moment after it.
        Thread.sleep(2_000);
        long empty = Jvm.liveHeap();
        try (var plant = new Plant(Rig.SSD1309, new SilentBus(0), 1, scratch, screens, KEYS)) {
            Duration cpu = plant.feed(SECONDS * KEYS.size(), KEYS.size());
            table.row((Jvm.liveHeap() - empty) / 1024, Table.percent(cpu.toNanos() / 1e9 / SECONDS), written / 1024);
        }
    }

    /** Loads the classes and fonts, which are no part of the history's cost, and has the code compiled. */
    private static void warmUp(Scratch scratch, List<Meter> screens) {
        try (var plant = new Plant(Rig.SSD1309, new SilentBus(0), 1, scratch, screens, KEYS)) {
            plant.feed(30 * SECONDS * KEYS.size(), 100 * KEYS.size());
        }
    }

    /** Returns the bytes of the last day's writes. A reading a minute fills the steps as well as one a second would. */
    private static long passWeek(Path data) throws IOException {
        var clock = new PastWeek();
        var live = new LiveValues(clock, new Guard(clock), data);
        Span week = Objects.requireNonNull(Span.parse("7d"));
        live.record(
                clock, KEYS.stream().map(key -> HistoryUse.ofSpan(key, week)).collect(Collectors.toSet()));
        Values values = live.sender("benchmark").values();
        var random = new Random(1);
        Map<Path, FileTime> stamps = new HashMap<>();
        long written = 0;
        for (int minute = 0; minute < 7 * MINUTES_A_DAY; minute++) {
            KEYS.forEach(key -> values.set(key, Integer.toString(10 + random.nextInt(89)), null));
            clock.passMinute();
            if (minute >= 6 * MINUTES_A_DAY - 1) {
                long bytes = newBytes(data.resolve("history"), stamps);
                written += minute >= 6 * MINUTES_A_DAY ? bytes : 0;
            }
        }
        live.close();
        return written;
    }

    private static long newBytes(Path folder, Map<Path, FileTime> stamps) throws IOException {
        long bytes = 0;
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                FileTime stamp = Files.getLastModifiedTime(file);
                bytes += stamp.equals(stamps.put(file, stamp)) ? 0 : Files.size(file);
            }
        }
        return bytes;
    }

    /** Begins a week ago, and runs every job once a minute. */
    private static final class PastWeek implements Scheduler {
        private final long start =
                System.currentTimeMillis() - Duration.ofDays(7).toMillis();
        private final List<Job> jobs = new ArrayList<>();
        private long now;

        void passMinute() {
            now += 60_000;
            jobs.forEach(Job::run);
        }

        @Override
        public long now() {
            return now;
        }

        @Override
        public long wallMillis() {
            return start + now;
        }

        @Override
        public Task task(String name, Job job) {
            jobs.add(job);
            return () -> {};
        }

        @Override
        public boolean await(BooleanSupplier condition, long timeoutMillis) {
            return condition.getAsBoolean();
        }

        @Override
        public void signal() {}
    }
}
