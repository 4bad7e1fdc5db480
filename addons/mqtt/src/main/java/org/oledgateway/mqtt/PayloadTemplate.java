package org.oledgateway.mqtt;

import com.grack.nanojson.JsonWriter;
import java.util.regex.Pattern;
import org.oledgateway.support.json.Json;

/** A command's payload, with places for the value. In JSON, no value can change the structure around it. */
record PayloadTemplate(String text, boolean json) {
    static final String VALUE = "{value}";

    private static final Pattern BARE = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    /**
     * What opens an object must be JSON. Plain commands may begin with a bracket or a quote too, so those count as JSON
     * only if they are. A refusal's message completes "expected ...".
     */
    static PayloadTemplate parse(String text) {
        if (text.startsWith(VALUE) || !text.matches("(?s)[{\\[\"].*")) {
            return new PayloadTemplate(text, false);
        }
        var template = new PayloadTemplate(text, true);
        try {
            // A place must suit both a quoted value and a bare one.
            Json.parse(template.fill("x"));
            Json.parse(template.fill("0"));
            return template;
        } catch (IllegalArgumentException e) {
            if (text.startsWith("{")) {
                throw new IllegalArgumentException(
                        "a payload of valid JSON, with " + VALUE + " as a whole value or inside a string", e);
            }
            return new PayloadTemplate(text, false);
        }
    }

    String fill(String value) {
        return json ? fillJson(value) : text.replace(VALUE, value);
    }

    private String fillJson(String value) {
        String quoted = JsonWriter.string(value);
        String escaped = quoted.substring(1, quoted.length() - 1);
        String whole = BARE.matcher(value).matches() ? value : quoted;
        var filled = new StringBuilder();
        boolean inString = false;
        int at = 0;
        while (at < text.length()) {
            if (text.startsWith(VALUE, at)) {
                filled.append(inString ? escaped : whole);
                at += VALUE.length();
            } else {
                int end = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
                inString ^= text.charAt(at) == '"';
                filled.append(text, at, end);
                at = end;
            }
        }
        return filled.toString();
    }
}
