package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.bus.simulator.Simulator;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.Devices;
import org.oledgateway.harness.FelixHarness;
import org.oledgateway.input.Key;
import org.osgi.framework.Bundle;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Felix with the bundles as they were built, and a simulated 8x2 display. The APIs are shared with the test. */
final class Gateway extends FelixHarness {
    private static final String BUNDLES = "(org\\.oledgateway\\.(bus-sim|driver-|touch-|render-core|mqtt)"
            + "|org\\.apache\\.felix\\.(configadmin|scr)|org\\.osgi\\.(service\\.component-|util\\.)).*\\.jar";

    private final PrintStream realErr = System.err;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    Gateway(Path folder) throws Exception {
        super(
                folder.resolve("cache"),
                "org.slf4j;version=1.7.36,org.osgi.service.cm;version=1.6.0,"
                        + exportsOf("org\\.oledgateway\\.\\w+-api.*\\.jar"),
                Map.of("org.oledgateway.config", folder.toString()));
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        start(jars(BUNDLES));
        configure("oled.ws0010", "letters", "module = WEH000802A", "bus = sim", "rank = 1");
        Eventually.says(
                "\"state\":\"online\"", () -> service(Devices.class).status().toJson());
    }

    static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 50, InetAddress.getAllByName("127.0.0.1")[0]);
    }

    /** Ours and Paho's. */
    static List<String> mqttThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("oled-mqtt") || name.matches("MQTT \\w+: oled.*"))
                .toList();
    }

    Bundle addOn() {
        return bundle("org.oledgateway.mqtt");
    }

    @SuppressWarnings("JdkObsolete") // Config Admin takes a Dictionary.
    Configuration configure(String factory, String name, String... lines) throws Exception {
        Map<String, Object> properties = new HashMap<>();
        Arrays.stream(lines).map(line -> line.split(" = ", 2)).forEach(pair -> properties.put(pair[0], pair[1]));
        Configuration configuration = service(ConfigurationAdmin.class).getFactoryConfiguration(factory, name, "?");
        configuration.update(new Hashtable<>(properties));
        return configuration;
    }

    /** Configures the bridge called plant, whose topic is gw unless the lines say otherwise. */
    Configuration bridge(String broker, String... lines) throws Exception {
        return configure(
                "oled.mqtt",
                "plant",
                Stream.concat(Stream.of("broker = " + broker, "topic = gw"), Arrays.stream(lines))
                        .toArray(String[]::new));
    }

    /** Swaps the display for one of 20x2, on which a label and its control share a line. */
    void widen() throws Exception {
        configure("oled.ws0010", "letters", "module = WEH002002A", "bus = sim", "rank = 1");
        Eventually.is(20, () -> module("letters").text().get(0).length());
    }

    /** Each key waits for the glass, since only what was shown can be confirmed. */
    void press(Key... keys) throws Exception {
        for (Key key : keys) {
            service(Content.class).flush();
            service(Devices.class).press(null, key);
        }
    }

    /** Waits for these words, whatever blanks and marks of the focus stand between them. */
    void shows(String words) throws Exception {
        Eventually.says(" " + words + " ", () -> (" " + glass() + " ").replaceAll("[^\\w?.:/%-]+", " "));
    }

    SimulatedModule module(String display) throws Exception {
        return Eventually.until(() -> service(Simulator.class).module(display), Optional::isPresent)
                .orElseThrow();
    }

    /** The two lines of the character display, without the blanks around them. */
    String glass() throws Exception {
        return module("letters").text().stream()
                .map(String::strip)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    String value(String key) throws Exception {
        return service(Values.class).all().get(key);
    }

    String problems() throws Exception {
        return service(Devices.class).status().problems().stream()
                .map(problem -> problem.source() + ": " + problem.message())
                .collect(Collectors.joining("\n"));
    }

    /** All that went to standard error. */
    String log() {
        return log.toString(StandardCharsets.UTF_8);
    }

    long logged(String part) {
        return log().lines().filter(line -> line.contains(part)).count();
    }

    /** Whatever the test did, it left no thread, and every line of the log is one event. */
    @Override
    public void close() throws Exception {
        try {
            super.close();
            Eventually.is(List.of(), Gateway::mqttThreads);
            assertEquals(
                    List.of(),
                    log().lines()
                            .filter(line -> !line.matches("\\[.*] (INFO|WARN) .*"))
                            .toList());
        } finally {
            System.setErr(realErr);
            realErr.print(log());
        }
    }
}
