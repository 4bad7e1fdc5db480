package org.oledgateway.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.bus.simulator.Simulator;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.util.tracker.ServiceTracker;

/** Felix with Jetty on loopback, the gateway's bundles as they were built, and a folder of configuration files. */
final class Gateway implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    /** The tests use these jars' classes too, so the framework exports them from the class path. */
    private static final String SHARED =
            ".*(bus-api|display-api|slf4j-api|osgi\\.service\\.(cm|event|component)|osgi\\.util\\.\\w+)-\\d.*";

    private static final String INSTALLED =
            ".*(oledgateway\\.(?!support).*|felix\\.(configadmin|scr|http\\..*)|commons-(io|fileupload))-\\d.*";

    private final Path folder;
    private final int port;
    private final Felix felix;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /**
     * Starts with a simulated {@code front} with touch and {@code letters}, whose screen is the value {@code t}.
     *
     * @param standalone whether the server is the gateway's own, as in the standalone jar
     */
    Gateway(Path home, boolean standalone) throws Exception {
        folder = Files.createDirectories(home.resolve("conf"));
        write("oled.ssd130x-front", "module = WEP012864Q", "bus = sim", "rank = 1");
        write("oled.gt911-finger", "display = front", "bus = sim");
        write("oled.ws0010-letters", "module = WEH000802A", "bus = sim");
        write("oled.screen-t", "display = *", "row.1 = {t}");
        write("oled.care", "shift = off", "refresh = off");
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Map<String, Object> properties = properties(home);
        if (standalone) {
            properties.put("org.oledgateway.page", url("/oled/"));
        }
        felix = new Felix(properties);
        felix.start();
        for (File jar : jars(INSTALLED)) {
            if (!jar.getName().matches(SHARED)) {
                context().installBundle("reference:file:" + jar);
            }
        }
        for (Bundle bundle : context().getBundles()) {
            bundle.start();
        }
        until(
                "three devices online",
                () -> service(Devices.class).status().devices().stream()
                                .filter(device -> device.state() == DeviceStatus.State.ONLINE)
                                .count()
                        == 3);
        until(
                "the folder's store",
                () -> !context()
                        .getServiceReferences(ConfigurationStore.class, "(folder=*)")
                        .isEmpty());
        untilServed();
    }

    private Map<String, Object> properties(Path home) throws IOException {
        List<String> exports = new ArrayList<>();
        for (File file : jars(SHARED)) {
            try (var jar = new JarFile(file)) {
                exports.add(jar.getManifest().getMainAttributes().getValue("Export-Package"));
            }
        }
        Map<String, Object> properties = new HashMap<>();
        properties.put("org.osgi.framework.storage", home.resolve("cache").toString());
        properties.put("org.osgi.framework.system.packages.extra", String.join(",", exports));
        properties.put("felix.service.urlhandlers", "false");
        properties.put("org.oledgateway.config", folder.toString());
        properties.put("org.oledgateway.data", home.resolve("data").toString());
        properties.put("org.apache.felix.http.host", "127.0.0.1");
        properties.put("org.osgi.service.http.port", Integer.toString(port));
        properties.put("org.apache.felix.http.jetty.threadpool.max", "12");
        properties.put("org.apache.felix.http.jetty.acceptors", "1");
        properties.put("org.apache.felix.http.jetty.selectors", "1");
        properties.put("org.eclipse.jetty.UriComplianceMode", "LEGACY");
        return properties;
    }

    private static List<File> jars(String names) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(jar -> jar.getName().matches(names))
                .toList();
    }

    static void until(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            assertTrue(System.nanoTime() - start < PATIENCE.toNanos(), "never came: " + what);
            Thread.sleep(20);
        }
    }

    static Optional<Path> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    void untilServed() throws Exception {
        until("the API", () -> {
            try {
                return status("GET status") == 200;
            } catch (IOException notYetListening) {
                return false;
            }
        });
    }

    BundleContext context() {
        return felix.getBundleContext();
    }

    Bundle bundle(String name) {
        return Stream.of(context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    <T> T service(Class<T> type) throws InterruptedException {
        var tracker = new ServiceTracker<T, T>(context(), type, null);
        tracker.open();
        return Objects.requireNonNull(tracker.waitForService(PATIENCE.toMillis()), type.getName());
    }

    SimulatedModule module(String display) throws InterruptedException {
        return service(Simulator.class).module(display).orElseThrow();
    }

    /** The first line on the glass of {@code letters}. */
    String letters() throws InterruptedException {
        return module("letters").text().get(0).strip();
    }

    /** Returns as soon as Config Admin has stored it. */
    Configuration configure(String pid, Map<String, ?> properties) throws Exception {
        Configuration configuration = service(ConfigurationAdmin.class).getConfiguration(pid, "?");
        configuration.update(FrameworkUtil.asDictionary(properties));
        return configuration;
    }

    Path file(String name) {
        return folder.resolve(name + ".cfg");
    }

    void write(String name, String... lines) throws IOException {
        Files.write(file(name), List.of(lines));
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    /** {@code request} is a method and a route, such as {@code GET status}; a route that starts with / is a whole path. */
    HttpResponse<String> ask(String request, String body, String... headers) throws IOException, InterruptedException {
        String[] words = request.split(" ", 2);
        HttpRequest.Builder builder = HttpRequest.newBuilder(
                        URI.create(url(words[1].startsWith("/") ? words[1] : "/oled/api/" + words[1])))
                .timeout(PATIENCE)
                .method(words[0], HttpRequest.BodyPublishers.ofString(body));
        if (headers.length > 0) {
            builder.headers(headers);
        }
        return client.send(builder.build(), HttpResponse.BodyHandlers.ofString());
    }

    int status(String request, String... headers) throws IOException, InterruptedException {
        return ask(request, "", headers).statusCode();
    }

    void change(String request, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = ask(request, body);
        assertEquals(204, response.statusCode(), response.body());
    }

    JsonObject json(String request, String body) throws Exception {
        return JsonParser.object().from(ask(request, body).body());
    }

    /** Sends these characters as bytes, and leaves the connection open. */
    Socket send(String bytes) throws IOException {
        var socket = new Socket(InetAddress.getAllByName("127.0.0.1")[0], port);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write(bytes.getBytes(StandardCharsets.ISO_8859_1));
        return socket;
    }

    /** All that comes back for these bytes, until the server closes the connection. */
    String raw(String bytes) throws IOException {
        try (Socket socket = send(bytes)) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() throws BundleException, InterruptedException {
        felix.stop();
        felix.waitForStop(PATIENCE.toMillis());
    }
}
