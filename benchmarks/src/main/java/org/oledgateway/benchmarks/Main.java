package org.oledgateway.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.benchmarks.frames.BusTime;
import org.oledgateway.benchmarks.frames.DriverTime;
import org.oledgateway.benchmarks.jar.BesideAScript;
import org.oledgateway.benchmarks.jar.JarCosts;
import org.oledgateway.benchmarks.values.HistoryCosts;
import org.oledgateway.benchmarks.values.ValueCosts;
import org.oledgateway.support.settings.Texts;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks. */
public final class Main {
    private static final List<String> PARTS = List.of("bus", "driver", "values", "history", "start", "idle", "script");
    private static final String USAGE =
            "usage: benchmarks/run [--scenes DIR] [--config DIR] [" + String.join("] [", PARTS) + "]";

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException, RunnerException {
        Map<String, Path> folders = new HashMap<>();
        List<String> parts = new ArrayList<>();
        for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (PARTS.contains(argument)) {
                parts.add(argument);
            } else if (List.of("--scenes", "--config").contains(argument) && rest.hasNext()) {
                folders.put(argument, Path.of(rest.next()).toAbsolutePath());
            } else {
                fail(USAGE);
            }
        }
        folders.values().stream()
                .filter(folder -> !Files.isDirectory(folder))
                .forEach(folder -> fail("there is no folder " + folder));
        try {
            run(parts.isEmpty() ? PARTS : parts, folders.get("--scenes"), folders.get("--config"));
        } catch (IOException e) {
            fail(Texts.reason(e));
        }
    }

    private static void run(List<String> parts, @Nullable Path scenes, @Nullable Path config)
            throws IOException, InterruptedException, RunnerException {
        System.out.printf(
                "Java %s on %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        try (Scratch scratch = Scratch.create()) {
            for (String part : parts) {
                switch (part) {
                    case "bus" -> BusTime.report(scenes);
                    case "driver" -> DriverTime.report(scratch);
                    case "values" -> ValueCosts.report(scratch);
                    case "history" -> HistoryCosts.report(scratch);
                    case "start" -> new JarCosts(scratch, config).reportStartAndSwaps();
                    case "script" -> BesideAScript.report(scratch);
                    default -> new JarCosts(scratch, config).reportIdle();
                }
                System.out.printf(Locale.ROOT, "%nLoad average: %.2f%n", Jvm.loadAverage());
            }
        }
    }

    private static void fail(String why) {
        System.err.println(why);
        System.exit(1);
    }
}
