package org.oledgateway.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.oledgateway.web.Gateway.until;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Secrets;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

class GuardsIT extends WithGateway {
    private static final String TOKEN = "s3cret-of-this-test";
    private static final String PUT = "PUT /oled/api/values/t HTTP/1.1\r\nHost: localhost\r\n";

    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void reopen() throws Exception {
        for (Socket socket : sockets) {
            socket.close();
        }
        Configuration[] left = gateway.service(ConfigurationAdmin.class).listConfigurations("(service.pid=oled.web)");
        if (left != null) {
            left[0].delete();
        }
        gateway.untilServed();
    }

    @Test
    void withoutATokenForeignPagesAndProxiesAreRefused() throws Exception {
        assertEquals(200, gateway.status("GET status", "Origin", gateway.url("")));
        assertRefused(403, "Origin", gateway.ask("POST alert", "x", "Origin", "http://example.invalid"));
        assertRefused(403, "set token in oled.web", gateway.ask("GET /oled/", "", "X-Forwarded-For", "192.0.2.9"));
        assertEquals(403, gateway.status("GET status", "X-Forwarded-Host", "localhost"));
        assertAnswer(403, "Host", gateway.raw("GET /oled/api/status HTTP/1.0\r\nHost: example.invalid\r\n\r\n"));
    }

    @Test
    void aTokenHoldsFromTheMomentItIsStored() throws Exception {
        for (int round = 0; round < 20; round++) {
            Configuration web = gateway.configure("oled.web", Map.of("token", TOKEN + round));
            assertRefused(401, "Bearer", gateway.ask("PUT values/t", "1"));
            assertEquals(401, gateway.status("GET status", "Authorization", "Bearer " + TOKEN));
            assertEquals(200, gateway.status("GET status", "Authorization", "bearer " + TOKEN + round));
            web.delete();
            assertEquals(200, gateway.status("GET status"));
        }
    }

    @Test
    void aTokenGuardsEverySpellingOfTheApiButNotThePagesFiles() throws Exception {
        gateway.configure("oled.web", Map.of("token", TOKEN));
        assertEquals(200, gateway.status("GET /oled/"));
        for (String path :
                List.of("/oled/metrics", "/oled/api/page/live", "/oled/api/displays/front.png", "/oled/api/nothing")) {
            assertEquals(401, gateway.status("GET " + path), path);
        }
        for (String path :
                List.of("/oled/%61pi/status", "/oled/x/../api/status", "/oled//api/status", "/oled/api;x/status")) {
            assertEquals(404, gateway.status("GET " + path), path);
        }
    }

    @Test
    void aTokenHoldsWhileTheAddOnRestarts() throws Exception {
        gateway.configure("oled.web", Map.of("token", TOKEN));
        gateway.bundle("org.oledgateway.web").stop();
        gateway.bundle("org.oledgateway.web").start();
        until("the API", () -> {
            int status = gateway.status("GET status");
            assertNotEquals(200, status);
            return status == 401;
        });
    }

    @Test
    void aTokenShowsNowhereEvenWhenItIsMistakenForAKey() throws Exception {
        gateway.configure("oled.web", Map.of("token", TOKEN, TOKEN, ""));
        String status = gateway.ask("GET status", "", "Authorization", "Bearer " + TOKEN)
                .body();
        assertTrue(status.contains("unknown key"), status);
        var seen = new StringBuilder(status).append(Files.readString(Path.of("target/gateway.log")));
        Stream.of(gateway.context().getAllServiceReferences(null, null))
                .forEach(service -> seen.append(service.getProperties()));
        ServiceComponentRuntime runtime = gateway.service(ServiceComponentRuntime.class);
        runtime.getComponentDescriptionDTOs()
                .forEach(component -> runtime.getComponentConfigurationDTOs(component)
                        .forEach(running -> seen.append(running.properties)));
        assertFalse(seen.toString().contains(TOKEN));
    }

    @Test
    void anUnclearConfigurationServesNoOne() throws Exception {
        gateway.configure("oled.web", Map.of("tokn", TOKEN));
        assertRefused(503, "the nearest is token", gateway.ask("GET status", ""));
        gateway.configure("oled.web", Map.of("token", "größe"));
        assertRefused(503, "ASCII", gateway.ask("GET status", ""));
    }

    @Test
    void aTokensFileThatIsMisnamedOrCannotBeLoadedServesNoOne() throws Exception {
        for (Map.Entry<String, String> file : Map.of("oled.web-main", "token = x", "oled.web", "token = x\0\0\0\1")
                .entrySet()) {
            gateway.write(file.getKey(), file.getValue());
            until("a refusal for " + file.getKey(), () -> gateway.status("GET status") == 503);
            Files.delete(gateway.file(file.getKey()));
            gateway.untilServed();
        }
    }

    @Test
    void aTokensFileIsNoProblemAndMayBeEmptied() throws Exception {
        gateway.write("oled.web", "token = " + TOKEN);
        until("the token", () -> gateway.status("GET status") == 401);
        assertEquals(List.of(), gateway.service(Devices.class).status().problems());
        gateway.write("oled.web", "token =");
        gateway.untilServed();
        Files.delete(gateway.file("oled.web"));
        ConfigurationAdmin admin = gateway.service(ConfigurationAdmin.class);
        until("its removal", () -> admin.listConfigurations("(service.pid=oled.web)") == null);
    }

    @Test
    void anEncryptedTokenIsRevealed() throws Exception {
        var secrets = gateway.context().registerService(Secrets.class, stored -> stored.replace("sealed:", ""), null);
        gateway.configure("oled.web", Map.of("token", ("sealed:" + TOKEN).toCharArray()));
        assertEquals(200, gateway.status("GET status", "Authorization", "Bearer " + TOKEN));
        secrets.unregister();
    }

    @Test
    void whatIsTooLargeIsRefusedWithoutWaitingForIt() throws Exception {
        assertRefused(413, "1024 characters", gateway.ask("PUT values/t", "x".repeat(1025)));
        assertAnswer(413, "65536 bytes", gateway.raw(PUT + "Content-Length: 9999999999\r\n\r\n"));
        assertAnswer(
                413,
                "65536 bytes",
                gateway.raw(PUT + "Transfer-Encoding: chunked\r\n\r\n20000\r\n" + "x".repeat(65_537)));
    }

    @Test
    void aBodyThatIsCutOffSetsNothing() throws Exception {
        gateway.change("PUT values/t", "whole");
        try (Socket socket = gateway.send(PUT + "Content-Length: 9\r\n\r\nhalf")) {
            socket.shutdownOutput();
            assertAnswer(
                    408,
                    "did not arrive whole",
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        }
        assertEquals("whole\n", gateway.ask("GET values/t", "").body());
    }

    @Test
    void stalledClientsHoldUpNothingAndTheOldestGiveWay() throws Exception {
        for (int i = 0; i < 20; i++) {
            sockets.add(gateway.send("GET /oled/ HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(600)));
        }
        List<Socket> uploads = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            uploads.add(gateway.send(PUT + "Content-Length: 9\r\n\r\n" + "x".repeat(i % 2)));
        }
        sockets.addAll(uploads);
        until(
                "eight refusals",
                () -> uploads.stream().filter(GuardsIT::isAnswered).count() == 8);
        Socket refused =
                uploads.stream().filter(GuardsIT::isAnswered).findFirst().orElseThrow();
        assertAnswer(429, "oldest", new String(refused.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        gateway.change("PUT values/t", "through");
        until("the value", () -> gateway.letters().equals("through"));
    }

    @Test
    void theOldestOfTooManyConnectionsIsClosed() throws Exception {
        for (int i = 0; i < 160; i++) {
            sockets.add(gateway.send(""));
        }
        sockets.get(0).setSoTimeout(20_000);
        assertEquals(-1, sockets.get(0).getInputStream().read());
        assertAnswer(200, "devices", gateway.raw("GET /oled/api/status HTTP/1.0\r\n\r\n"));
    }

    @Test
    void thePageHasAStrictPolicy() throws Exception {
        HttpResponse<String> page = gateway.ask("GET /oled/", "");
        String policy = page.headers().firstValue("Content-Security-Policy").orElseThrow();
        assertTrue(policy.startsWith("default-src 'none'") && !policy.contains("unsafe"), policy);
        assertEquals(Optional.of("/oled/"), gateway.ask("GET /", "").headers().firstValue("Location"));
    }

    @Test
    void onSomeoneElsesServerOnlyItsOwnPathIsTaken(@TempDir Path home) throws Exception {
        try (var guest = new Gateway(home, false)) {
            assertEquals(404, guest.status("GET /"));
            assertEquals(302, guest.status("GET /oled"));
            assertEquals(403, guest.status("GET status", "Origin", "null"));
        }
    }

    private static boolean isAnswered(Socket socket) {
        try {
            return socket.getInputStream().available() > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
