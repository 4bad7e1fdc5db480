package org.oledgateway.web.http;

import java.util.Map;
import java.util.Optional;
import org.oledgateway.content.Values;
import org.oledgateway.support.json.Json;
import org.oledgateway.support.json.Payload;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.text.Utf8;

/** A request that has arrived whole. A mistake in it throws a {@link Refusal}. */
public final class Request {
    private final String name;
    private final Map<String, String> query;
    private final byte[] body;

    Request(String name, Map<String, String> query, byte[] body) {
        this.name = name;
        this.query = query;
        this.body = body;
    }

    /** What stands in the place of the route's {@code *}. */
    public String name() {
        return name;
    }

    public Optional<String> option(String option) {
        return Optional.ofNullable(query.get(option)).filter(value -> !value.isEmpty());
    }

    /** The body, without the line ends that {@code echo} and editors add, and the NULs that firmware does. */
    public String payload() {
        String text = utf8();
        int end = text.length();
        while (end > 0 && "\n\r\0".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    /** The payload, if it is short enough to be shown. */
    public String text() {
        return checkLength(payload());
    }

    /** Returns the text, if it is short enough to be shown. */
    public static String checkLength(String text) {
        if (text.codePointCount(0, text.length()) > Values.LONGEST_TEXT) {
            throw new Refusal(413, "the text is too long: the limit is " + Values.LONGEST_TEXT + " characters");
        }
        return text;
    }

    /** The body as a JSON object of strings, numbers and booleans. */
    public Map<String, String> fields() {
        String json = payload();
        try {
            return Json.fields(json);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, Texts.reason(e));
        }
    }

    private String utf8() {
        try {
            Payload.refuseProtobuf(body);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, Texts.reason(e));
        }
        return Utf8.decode(body).orElseThrow(() -> new Refusal(400, "the body is not UTF-8"));
    }
}
