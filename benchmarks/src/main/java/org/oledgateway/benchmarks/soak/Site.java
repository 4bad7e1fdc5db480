package org.oledgateway.benchmarks.soak;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oledgateway.benchmarks.Jvm;
import org.oledgateway.benchmarks.Scratch;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.input.InputBus;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.harness.FelixHarness;
import org.oledgateway.sim.SimulatedBus;
import org.oledgateway.sim.SimulatedKeys;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The product's bundles in Felix, with six displays, touch, keys, an outside driver and the web server. The two APIs and the simulator come from
 * the class path, so that the soak can call the services and reach the faults that the simulator does not export.
 */
final class Site {
    static final List<String> DISPLAYS = List.of("front", "yellow", "mini", "wide", "letters", "outside");
    static final List<String> MODULES = List.of("WEP012864Q", "WEO012864G", "REA009616B", "WEA025664A", "WEH000802A");
    /** The touch controller and the keys. */
    static final int INPUTS = 2;

    static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final List<String> DRIVERS = List.of("ssd130x", "ssd130x", "ssd130x", "ssd1362", "ws0010");
    private static final String API = "org.oledgateway.bus;org.oledgateway.bus.input;org.oledgateway.bus.simulator;"
            + "org.oledgateway.display;version=1.1.0,"
            + "org.oledgateway.content;org.oledgateway.control;org.oledgateway.input;org.oledgateway.touch;version=1.2.0";
    private static final String SLF4J = "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.17";
    private static final String BUNDLES = "^(?!.*(-api-1\\.|bus-sim|standalone|jline|gogo\\.shell)).*\\.jar";

    final SimulatedBus bus = new SimulatedBus();
    final SimulatedKeys keys = new SimulatedKeys();
    final OutsideDriver outside;

    private final FelixHarness framework;
    private final int port;
    private final List<Bundle> own;
    private final List<WeakReference<ClassLoader>> replaced = new ArrayList<>();

    private int updates;

    Site(Scratch scratch) throws IOException, BundleException, InterruptedException {
        port = FelixHarness.freePort();
        framework = new FelixHarness(
                scratch.path().resolve("felix"),
                API + "," + SLF4J,
                Map.of(
                        Constants.FRAMEWORK_BSNVERSION,
                        Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                        "felix.cm.pm",
                        "memory",
                        "org.oledgateway.config",
                        scratch.configuration(files()).toString(),
                        "org.oledgateway.data",
                        scratch.path().toString(),
                        "org.apache.felix.eventadmin.ThreadPoolSize",
                        "2",
                        "org.apache.felix.eventadmin.LogLevel",
                        "1",
                        "org.apache.felix.http.host",
                        InetAddress.getLoopbackAddress().getHostAddress(),
                        "org.osgi.service.http.port",
                        Integer.toString(port)));
        Pattern wanted = Pattern.compile(BUNDLES);
        try (Stream<Path> jars = Files.list(Jvm.gatewayJar().resolveSibling("export/standalone"))) {
            framework.start(
                    jars.filter(jar -> wanted.matcher(jar.toFile().getName()).find())
                            .sorted()
                            .toList());
        }
        framework.context().registerService(Bus.class, bus, null);
        own = Stream.of(framework.context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.oledgateway."))
                .toList();
        framework.context().registerService(InputBus.class, keys, null);
        outside = new OutsideDriver(framework.context(), scratch.path().resolve("bundles"), bus);
    }

    /** Waits for a service. The caller must not keep it beyond an update. */
    <T> T service(Class<T> type) throws InterruptedException {
        return framework.service(type);
    }

    /** Whether swaps are stored in the folder, which is so once it has been loaded. */
    boolean folderIsLoaded() {
        return Optional.ofNullable(framework.context().getServiceReference(ConfigurationStore.class))
                .map(store -> store.getProperty("folder"))
                .isPresent();
    }

    /** Updates the product's bundles in turn, one at each call. */
    void updateNextBundle() throws BundleException, InterruptedException {
        Bundle bundle = own.get(updates++ % own.size());
        expectToGo(bundle);
        framework.update(bundle);
    }

    /** From now on, this bundle's present class loader counts as stale while it lives. */
    void expectToGo(Bundle bundle) {
        replaced.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
    }

    /** The class loaders that an update replaced and the collector has not taken. */
    long staleLoaders() {
        return replaced.stream().filter(loader -> !loader.refersTo(null)).count();
    }

    String statusByHttp() throws IOException {
        var address = new URL("http", InetAddress.getLoopbackAddress().getHostAddress(), port, "/oled/api/status");
        var connection = address.openConnection();
        connection.setRequestProperty("Connection", "close");
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    void stop() throws Exception {
        outside.stop();
        framework.close();
    }

    private static Map<String, String> files() {
        Map<String, String> files = new HashMap<>(Map.of(
                "oled.care", "refresh = 1s\nshift = off\n",
                "oled.gt911-front", "display = front\nbus = sim\n",
                "oled.keys-knob", "display = wide\nbus = sim\n",
                "oled.ssd1322-outside", "module = SSD1322\nbus = sim\n",
                "oled.screen-menu", """
                        menu = true
                        display = wide
                        row.1 = Set | {number setpoint 0..99}
                        row.2 = Pump | {switch pump}
                        row.3 = {confirm restart Restart}
                        """,
                "oled.screen-count", """
                        display = *
                        row.1 = {big count}
                        row.2 = {bar count 0..9999} {trend count}
                        """));
        for (int i = 0; i < DRIVERS.size(); i++) {
            files.put("oled." + DRIVERS.get(i) + "-" + DISPLAYS.get(i), "module = " + MODULES.get(i) + "\nbus = sim\n");
        }
        return files;
    }
}
