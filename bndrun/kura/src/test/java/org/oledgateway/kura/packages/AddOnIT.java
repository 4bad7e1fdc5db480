package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.kura.packages.Kura.until;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("kura6")
class AddOnIT {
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
        kura.startBundles(Packages.jars(Packages.deb()));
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
