package org.oledgateway.web.http;

import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.oledgateway.support.settings.Texts;

/** A whole answer, ready to be sent. */
public final class Reply {
    public static final Reply DONE = new Reply(204, Map.of(), new byte[0]);

    private static final Map<String, String> ALWAYS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private final int status;
    private final Map<String, String> headers;
    private final byte[] body;

    private Reply(int status, Map<String, String> headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public static Reply of(String type, byte[] body) {
        return new Reply(200, Map.of("Content-Type", type), body);
    }

    public static Reply json(String json) {
        return json(200, json);
    }

    public static Reply json(int status, String json) {
        return utf8(status, "application/json", json);
    }

    /** One line of plain text, whatever {@code text} holds. */
    public static Reply line(int status, String text) {
        return utf8(status, "text/plain;charset=utf-8", Texts.oneLine(text));
    }

    public static Reply redirect(String location) {
        return line(302, "see " + location).with("Location", location);
    }

    public Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, body);
    }

    /** Sets the status and the headers, and returns the body. */
    byte[] begin(HttpServletResponse response) {
        response.setStatus(status);
        ALWAYS.forEach(response::setHeader);
        headers.forEach(response::setHeader);
        if (body.length > 0) {
            response.setContentLength(body.length);
        }
        return body;
    }

    private static Reply utf8(int status, String type, String text) {
        return new Reply(status, Map.of("Content-Type", type), (text + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
