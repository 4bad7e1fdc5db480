package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.kura.packages.Kura.until;

import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

@Tag("kura6")
class AddOnIT {
    private static final int CATCH_ALL = 418;

    private final HttpClient client = HttpClient.newHttpClient();
    private Kura kura;

    @BeforeEach
    void install(@TempDir Path home) throws Exception {
        kura = new Kura(home);
        start();
    }

    @AfterEach
    void stop() throws Exception {
        kura.stop();
    }

    private void start() throws Exception {
        kura.start("http");
        registerTheConsolesCatchAll();
        kura.startBundles(Packages.jars(Packages.deb()));
    }

    /** Kura's console answers every path from a context at / with ranking 5. */
    @SuppressWarnings("JdkObsolete") // a service's properties are a Dictionary
    private void registerTheConsolesCatchAll() throws Exception {
        String helperType = "org.osgi.service.servlet.context.ServletContextHelper";
        String whiteboard = "osgi.http.whiteboard.";
        Bundle http = Stream.of(kura.context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().endsWith("http.jetty12"))
                .findFirst()
                .orElseThrow();
        // The class is abstract, and only the framework's copy of it will do.
        Path source = Files.writeString(
                kura.home.resolve("Helper.java"), "public class Helper extends " + helperType + " {}");
        String jars = "target/http/org.apache.felix.http.jetty12.jar:target/http/org.apache.felix.http.servlet-api.jar";
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", jars, source.toString()));
        Object helper;
        try (var loader = new URLClassLoader(
                new URL[] {kura.home.toUri().toURL()},
                http.loadClass(helperType).getClassLoader())) {
            helper = loader.loadClass("Helper").getConstructor().newInstance();
        }
        http.getBundleContext()
                .registerService(
                        helperType,
                        helper,
                        new Hashtable<>(Map.of(
                                whiteboard + "context.name",
                                "console",
                                whiteboard + "context.path",
                                "/",
                                "service.ranking",
                                5)));
        Class<?> type = http.loadClass("jakarta.servlet.Servlet");
        Object servlet = Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> method.getDeclaringClass() == Object.class
                        ? method.invoke(this, arguments)
                        : method.getName().equals("service") ? Kura.call(arguments[1], "setStatus", CATCH_ALL) : null);
        http.getBundleContext()
                .registerService(
                        type.getName(),
                        servlet,
                        new Hashtable<>(Map.of(
                                whiteboard + "servlet.pattern",
                                "/*",
                                whiteboard + "context.select",
                                "(" + whiteboard + "context.name=console)")));
    }

    @Test
    void thePageAndKurasConsoleEachKeepTheirPaths() {
        until(204, () -> put("/oled/api/values/flow", "", "42"));
        assertEquals(List.of(CATCH_ALL, CATCH_ALL), List.of(put("/", "", ""), put("/admin/console", "", "")));
    }

    private int put(String path, String token, String body) {
        until(true, () -> !kura.references("(osgi.http.endpoint=http*)").isEmpty());
        var endpoints =
                (String[]) kura.references("(osgi.http.endpoint=http*)").get(0).getProperty("osgi.http.endpoint");
        HttpRequest request = HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + URI.create(endpoints[0]).getPort() + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .PUT(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return Kura.unchecked(() -> client.send(request, HttpResponse.BodyHandlers.discarding()))
                .statusCode();
    }

    @Test
    void theTokenAndAScreenSavedFromThePageOutlastARestart() throws Exception {
        until(Set.of("oled.care", "oled.web"), kura::listed);
        kura.configuration.createFactoryConfiguration("oled.ws0010", "front", Map.of("bus", "sim"), true);
        kura.configuration.update("oled.web", Map.of("token", CryptoStandIn.encrypt("sesame")));
        until(204, () -> put("/oled/api/screens/flow", "sesame", "{\"row.1\":\"Flow\",\"row.2\":\"{flow}\"}"));
        kura.stop();
        start();

        until(204, () -> put("/oled/api/values/flow", "sesame", "42"));
        assertEquals(401, put("/oled/api/values/flow", CryptoStandIn.encrypt("sesame"), "0"));
        until(List.of("Flow    ", "42      "), kura::text);
    }

    @Test
    void aScreenSavedFromThePageKeepsItsPinEncrypted() throws Exception {
        until(Set.of("oled.care", "oled.web"), kura::listed);
        kura.configuration.update("oled.web", Map.of("token", CryptoStandIn.encrypt("sesame")));
        until(
                204,
                () -> put("/oled/api/screens/setup", "sesame", "{\"menu\":true,\"row.1\":\"Old\",\"pin\":\"0042\"}"));
        assertEquals(
                CryptoStandIn.encrypt("0042"),
                kura.snapshot.get("oled.screen-setup").get("pin"));
        assertEquals(204, put("/oled/api/screens/setup", "sesame", "{\"menu\":true,\"row.1\":\"New\"}"));

        assertEquals("New", kura.snapshot.get("oled.screen-setup").get("row.1"));
        assertEquals(
                CryptoStandIn.encrypt("0042"),
                kura.snapshot.get("oled.screen-setup").get("pin"));
    }
}
