package org.oledgateway.web.http;

import java.util.Map;
import java.util.Optional;
import org.oledgateway.content.Values;
import org.oledgateway.support.json.Json;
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

    /** The body, without the line ends that {@code echo} and editors add. */
    public String payload() {
        String text = utf8();
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(0, end);
    }

    /** The payload, if it is short enough to be shown. */
    public String text() {
        String text = payload();
        if (text.codePointCount(0, text.length()) > Values.LONGEST_TEXT) {
            throw new Refusal(413, "the text is too long: the limit is " + Values.LONGEST_TEXT + " characters");
        }
        return text;
    }

    /** The body as a JSON object of strings, numbers and booleans. */
    public Map<String, String> fields() {
        String json = utf8();
        try {
            return Json.fields(json);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, Texts.reason(e));
        }
    }

    private String utf8() {
        return Utf8.decode(body).orElseThrow(() -> new Refusal(400, "the body is not UTF-8"));
    }
}
