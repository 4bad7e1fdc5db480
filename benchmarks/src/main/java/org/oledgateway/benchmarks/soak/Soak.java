package org.oledgateway.benchmarks.soak;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.oledgateway.benchmarks.Rig;
import org.oledgateway.benchmarks.Scratch;
import org.oledgateway.benchmarks.Table;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.input.Key;
import org.oledgateway.sim.Bench;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Rounds of bundle updates, swaps, menus, hangs and frames with faults. After each, every glass must be right again by itself. */
public final class Soak {
    private static final int ROUNDS = 20;
    private static final int UPDATES = 200 / ROUNDS;
    private static final int SWAPS = 10_000 / ROUNDS;
    private static final int FRAMES = 1_000_000 / ROUNDS;
    private static final int EDITS = 25;
    private static final int VALUES_BETWEEN_FAULTS = 10;

    /** A press counts only on what is lit, so each waits for the last one's picture. */
    private static final int BETWEEN_KEYS_MILLIS = 100;

    /** By then, every bundle has been updated and the caches have filled. */
    private static final int WARM_UP_ROUNDS = 3;

    private final Site site;
    private final Faults faults;
    private final Random random = new Random(2);
    private long frames;

    private Soak(Site site) {
        this.site = site;
        faults = new Faults(site);
    }

    public static void main(String[] arguments) throws Exception {
        int rounds =
                arguments.length == 0 ? ROUNDS : arguments[0].matches("\\d{1,6}") ? Integer.parseInt(arguments[0]) : 0;
        if (rounds <= WARM_UP_ROUNDS || arguments.length > 1) {
            System.err.println("usage: benchmarks/soak [ROUNDS], with more than " + WARM_UP_ROUNDS + " rounds");
            System.exit(2);
        }
        List<String> leaks;
        try (Scratch scratch = Scratch.create()) {
            var site = new Site(scratch);
            try {
                leaks = new Soak(site).run(rounds);
            } finally {
                site.stop();
            }
        }
        System.out.println(
                leaks.isEmpty()
                        ? "\nPassed: every glass was right, and all stayed level."
                        : "\nFAILED: " + String.join("; ", leaks));
        System.exit(leaks.isEmpty() ? 0 : 1);
    }

    private List<String> run(int rounds) throws IOException, BundleException, InterruptedException {
        var table = new Table(
                "Soak",
                "Seconds",
                "Updates",
                "Swaps",
                "Frames",
                "Faults",
                "Threads",
                "Descriptors",
                "Stale loaders",
                "Heap, KiB");
        long start = System.nanoTime();
        List<Levels> levels = new ArrayList<>();
        for (int round = 1; round <= rounds; round++) {
            for (int update = 0; update < UPDATES; update++) {
                awaitDevices();
                site.updateNextBundle();
            }
            awaitDevices();
            replaceOutsideDriver();
            swap();
            edit();
            hang(Site.DISPLAYS.get(round % Site.DISPLAYS.size()));
            draw(round * (long) FRAMES);
            checkGlass(round);
            Levels now = Levels.of(site);
            levels.add(now);
            table.row(
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                    round * UPDATES,
                    round * SWAPS,
                    frames,
                    faults.count(),
                    now.threads(),
                    now.descriptors(),
                    now.staleLoaders(),
                    now.heapKibibytes());
        }
        return levels.get(rounds - 1).leaksSince(levels.get(WARM_UP_ROUNDS - 1));
    }

    /** Takes the display under the touch controller from any module to any other, and at last back to its own. */
    private void swap() throws IOException, InterruptedException {
        Devices devices = site.service(Devices.class);
        int modules = Site.MODULES.size();
        int module = 0;
        for (int left = SWAPS - 1; left >= 0; left--) {
            int last = module;
            do {
                module = left == 0 ? 0 : random.nextInt(modules);
            } while (module == last || (left == 1 && module == 0));
            devices.swap("front", Site.MODULES.get(module), Map.of());
        }
    }

    /** A half copied jar leaves the driver running, a whole one takes over, and then it leaves and comes back. */
    private void replaceOutsideDriver() throws IOException, InterruptedException {
        OutsideDriver outside = site.outside;
        Bundle first = Objects.requireNonNull(outside.active());
        site.expectToGo(first);
        outside.copyHalf();
        await("the half copied jar to be reported", () -> outside.hasProblem() && first.equals(outside.active()));
        outside.copyWhole();
        await("the whole jar to take over", () -> !outside.hasProblem() && first.getState() == Bundle.UNINSTALLED);
        site.expectToGo(Objects.requireNonNull(outside.active()));
        outside.remove();
        await("the outside driver to leave", () -> outside.active() == null);
        outside.copyWhole();
        awaitDevices();
    }

    /** Opens the menu by its keys, turns the setpoint up by one, confirms and leaves, again and again. */
    private void edit() throws InterruptedException {
        Values values = site.service(Values.class);
        site.service(Content.class).clear("*");
        values.set("setpoint", "0", null);
        for (int edit = 1; edit <= EDITS; edit++) {
            tap(Key.SELECT);
            tap(Key.SELECT);
            site.keys.turn("knob", 1);
            Thread.sleep(BETWEEN_KEYS_MILLIS);
            tap(Key.SELECT);
            String expected = Integer.toString(edit);
            await("the setpoint " + edit, () -> expected.equals(values.all().get("setpoint")));
            tap(Key.BACK);
        }
    }

    private void tap(Key key) throws InterruptedException {
        site.keys.set("knob", key.word(), true);
        site.keys.set("knob", key.word(), false);
        Thread.sleep(BETWEEN_KEYS_MILLIS);
    }

    /** Every call on a simulated bus takes its bench's lock, so holding that makes the bus hang. */
    private void hang(String display) throws InterruptedException {
        Devices devices = site.service(Devices.class);
        synchronized (site.bus.bench(display)) {
            await(
                    display + " alone to go offline",
                    () -> devices.status().devices().stream()
                            .filter(device -> device.kind() == DeviceStatus.Kind.DISPLAY)
                            .allMatch(device ->
                                    device.name().equals(display) == (device.state() == DeviceStatus.State.OFFLINE)));
            if (!devices.awaitRendering(Site.PATIENCE)) {
                throw new IllegalStateException("a hanging bus has stopped the rendering");
            }
        }
        awaitDevices();
    }

    /** Only frames that a display has sent count. */
    private void draw(long goal) throws InterruptedException {
        Devices devices = site.service(Devices.class);
        Values values = site.service(Values.class);
        Content content = site.service(Content.class);
        content.clear("*");
        long earlier = frames - framesSent(devices);
        while (frames < goal) {
            faults.strike();
            for (int value = 0; value < VALUES_BETWEEN_FAULTS; value++) {
                values.set("count", Integer.toString(random.nextInt(10_000)), null);
                content.flush();
            }
            frames = earlier + framesSent(devices);
        }
    }

    /** The text is given while the last fault still acts. */
    private void checkGlass(int round) throws IOException, InterruptedException {
        Devices devices = site.service(Devices.class);
        List<String> text = List.of("Round", Integer.toString(round));
        site.service(Content.class).text("*", text, null);
        faults.cease();
        awaitDevices();
        for (String display : Site.DISPLAYS) {
            Bench bench = site.bus.bench(display);
            Frame picture = devices.picture(display);
            await(
                    "the right picture on " + display,
                    () -> picture instanceof Cells
                            ? bench.text().stream().map(String::strip).toList().equals(text)
                            : !picture.equals(Frame.blank(picture.format()))
                                    && Rig.glass(bench).equals(picture));
        }
        if (!site.statusByHttp().contains("\"online\"")) {
            throw new IllegalStateException("the web server does not give the status");
        }
    }

    private void awaitDevices() throws InterruptedException {
        Devices devices = site.service(Devices.class);
        await(
                "every device to be online",
                () -> site.folderIsLoaded()
                        && devices.status().devices().stream()
                                        .filter(device -> device.state() == DeviceStatus.State.ONLINE)
                                        .count()
                                == Site.DISPLAYS.size() + Site.INPUTS);
    }

    private void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + Site.PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new IllegalStateException("waited in vain for " + what + ": "
                        + site.service(Devices.class).status().toJson());
            }
            Thread.sleep(10);
        }
    }

    private static long framesSent(Devices devices) {
        return devices.status().devices().stream()
                .filter(device -> device.kind() == DeviceStatus.Kind.DISPLAY)
                .mapToLong(device -> device.counters().frames())
                .sum();
    }
}
