package org.oledgateway.benchmarks.values;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.oledgateway.benchmarks.Rig;
import org.oledgateway.benchmarks.Scratch;
import org.oledgateway.bus.Bus;
import org.oledgateway.content.Content;
import org.oledgateway.content.Screen;
import org.oledgateway.content.Values;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Setup;
import org.oledgateway.render.service.Client;
import org.oledgateway.render.service.Gateway;
import org.oledgateway.render.time.ThreadScheduler;

/** The render bundle's parts and a driver on their real threads, with displays that show boilers. */
final class Plant implements AutoCloseable {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final List<String> VALUES = List.of("flow", "return", "load");

    private final Gateway gateway;
    private final Values values;
    private final Content content;
    private final Rig rig;
    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> latest = new HashMap<>();
    private final Random random = new Random(1);

    /** A boiler's flow, return and load. */
    private record Boiler(String name, String display) implements Screen {
        @Override
        public Map<String, String> settings() {
            return Map.of(
                    "display", display,
                    "title", "{icon flame} Boiler",
                    "row.1", "Flow | {big " + name + ".flow 0.0} °C",
                    "row.2", "Return | {" + name + ".return 0.0} °C",
                    "row.3", "Load | {bar " + name + ".load} {" + name + ".load 0}%");
        }
    }

    /** Each display has that many screens of its own, and each screen three values of its own. */
    Plant(Rig rig, Bus bus, int displays, int screens, Scratch scratch) {
        this(
                rig,
                bus,
                displays,
                scratch,
                IntStream.range(0, displays * screens)
                        .mapToObj(screen -> new Boiler("boiler" + screen, display(screen / screens)))
                        .toList(),
                IntStream.range(0, displays * screens)
                        .boxed()
                        .flatMap(screen -> VALUES.stream().map(value -> "boiler" + screen + "." + value))
                        .toList());
    }

    /** With these screens, which show these values. */
    Plant(Rig rig, Bus bus, int displays, Scratch scratch, List<? extends Screen> screens, List<String> values) {
        this.rig = rig;
        gateway = new Gateway(new ThreadScheduler(), scratch.path(), scratch.path(), () -> {
            throw new IllegalStateException("nothing is swapped here");
        });
        Client client = gateway.client("benchmark");
        this.values = client.values();
        content = client.content();
        screens.forEach(gateway.screens::putTrusted);
        keys.addAll(values);
        // Or else a screen's values would change together, and share a frame.
        Collections.shuffle(keys, random);
        keys.forEach(key -> this.values.set(key, "50", null));
        for (int display = 0; display < displays; display++) {
            Setup<DisplaySettings> setup = rig.setup(display(display), bus);
            gateway.putDisplay(() -> setup, Map.of());
        }
        gateway.devices.awaitFirstTries(Duration.ofSeconds(30));
    }

    static String display(int number) {
        return "panel" + number;
    }

    int values() {
        return keys.size();
    }

    /** Changes the values in turn, evenly spaced. Returns the CPU time of the calls and of the gateway's threads. */
    Duration feed(int updates, int perSecond) {
        long start = System.nanoTime();
        long cpu = -gatewayCpu();
        for (int update = 0; update < updates; update++) {
            String text = another(keys.get(update % keys.size()));
            cpu -= THREADS.getCurrentThreadCpuTime();
            values.set(keys.get(update % keys.size()), text, null);
            cpu += THREADS.getCurrentThreadCpuTime();
            long due = start + (update + 1) * 1_000_000_000L / perSecond;
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
        }
        return Duration.ofNanos(cpu + gatewayCpu());
    }

    /** Draws as many frames as a value that changes every second causes in an hour. */
    void warmUp() {
        for (int frame = 0; frame < 3600; frame++) {
            String key = "boiler0." + VALUES.get(frame % VALUES.size());
            values.set(key, another(key), null);
            content.flush();
        }
        feed(10 * keys.size(), 10 * keys.size());
    }

    long frames() {
        return gateway.devices.status().devices().stream()
                .mapToLong(device -> device.counters().frames())
                .sum();
    }

    /** The first screen with the present values, laid out apart from the displays. */
    Frame expected() {
        return content.preview(new Boiler("boiler0", display(0)).settings(), List.of(rig.format()), 0)
                .frames()
                .get(0);
    }

    @Override
    public void close() {
        gateway.close();
    }

    /** A number that never looks like the key's last one, so that a value on show always makes a frame. */
    private String another(String key) {
        return Double.toString(latest.merge(key, 51, (last, first) -> 10 + (last - 9 + random.nextInt(88)) % 89)
                + random.nextInt(5) / 10.0);
    }

    private static long gatewayCpu() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("oled "))
                .mapToLong(thread -> Math.max(0, THREADS.getThreadCpuTime(thread.getId())))
                .sum();
    }
}
