package org.oledgateway.mqtt;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is published to a device. */
record Message(String topic, String payload) {
    private static final Pattern FORM = Pattern.compile("(?s)(?:\"([^\"]*)\"|([^\\s\"]\\S*))(?:\\s+(.*))?");

    /** Reads {@code TOPIC [PAYLOAD]}. A refusal's message completes "expected ...". */
    static Message parse(String text, String defaultPayload) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException("a topic, in double quotes if it has blanks, then perhaps a payload");
        }
        String topic = Objects.requireNonNullElse(form.group(1), form.group(2));
        if (!Topics.isName(topic)) {
            throw new IllegalArgumentException(Topics.NAME);
        }
        return new Message(topic, Objects.requireNonNullElse(form.group(3), defaultPayload));
    }

    byte[] bytes() {
        return payload.getBytes(StandardCharsets.UTF_8);
    }
}
