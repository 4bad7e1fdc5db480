package org.oledgateway.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one gateway a class. */
abstract class WithGateway {
    static Gateway gateway;

    @BeforeAll
    static void start(@TempDir Path home) throws Exception {
        gateway = new Gateway(home, true);
    }

    @AfterAll
    static void stop() throws Exception {
        gateway.close();
    }

    static void assertRefused(int status, String cause, HttpResponse<String> response) {
        assertEquals(status, response.statusCode(), response.body());
        assertTrue(response.headers().firstValue("Content-Type").orElseThrow().startsWith("text/plain"));
        assertEquals(1, response.body().lines().count(), response.body());
        assertTrue(response.body().contains(cause), response.body());
    }

    static void assertAnswer(int status, String cause, String raw) {
        assertTrue(raw.startsWith("HTTP/1.1 " + status), raw);
        String body = raw.substring(raw.indexOf("\r\n\r\n") + 4);
        assertTrue(body.contains(cause) && body.lines().count() == 1, raw);
    }
}
