package org.oledgateway.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.bus.simulator.Simulator;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.harness.FelixHarness;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Felix with Jetty on loopback, the gateway's bundles as they were built, and a folder of configuration files. */
final class Gateway extends FelixHarness {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    /** The tests use these jars' classes too, so the framework exports them from the class path. */
    private static final String SHARED =
            ".*(bus-api|display-api|slf4j-api|osgi\\.service\\.(cm|event|component)|osgi\\.util\\.\\w+)-\\d.*";

    private static final String INSTALLED =
            ".*(oledgateway\\.(?!support|harness|\\w+-api).*|felix\\.(configadmin|scr|http\\..*)|commons-(io|fileupload))-\\d.*";

    private final Path folder;
    private final int port;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /**
     * Starts with a simulated {@code front} with touch and {@code letters}, whose screen is the value {@code t}.
     *
     * @param standalone whether the server is the gateway's own, as in the standalone jar
     */
    Gateway(Path home, boolean standalone) throws Exception {
        this(home, standalone, freePort());
    }

    private Gateway(Path home, boolean standalone, int port) throws Exception {
        super(home.resolve("cache"), exportsOf(SHARED), properties(home, standalone, port));
        this.port = port;
        folder = Files.createDirectories(home.resolve("conf"));
        write("oled.ssd130x-front", "module = WEP012864Q", "bus = sim", "rank = 1");
        write("oled.gt911-finger", "display = front", "bus = sim");
        write("oled.ws0010-letters", "module = WEH000802A", "bus = sim");
        write("oled.screen-t", "display = *", "row.1 = {t}");
        write("oled.care", "shift = off", "refresh = off");
        start(jars(INSTALLED));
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

    private static Map<String, String> properties(Path home, boolean standalone, int port) {
        Map<String, String> properties = new HashMap<>();
        if (standalone) {
            properties.put("org.oledgateway.page", "http://127.0.0.1:" + port + "/oled/");
        }
        properties.put("org.oledgateway.config", home.resolve("conf").toString());
        properties.put("org.oledgateway.data", home.resolve("data").toString());
        properties.put("org.apache.felix.http.host", "127.0.0.1");
        properties.put("org.osgi.service.http.port", Integer.toString(port));
        properties.put("org.apache.felix.http.jetty.threadpool.max", "12");
        properties.put("org.apache.felix.http.jetty.acceptors", "1");
        properties.put("org.apache.felix.http.jetty.selectors", "1");
        properties.put("org.eclipse.jetty.UriComplianceMode", "LEGACY");
        return properties;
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
}
