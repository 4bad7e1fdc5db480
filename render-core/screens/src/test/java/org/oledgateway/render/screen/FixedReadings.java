package org.oledgateway.render.screen;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oledgateway.render.values.Items;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.history.Curve;
import org.oledgateway.render.values.history.History;
import org.oledgateway.render.values.history.Span;

/** Values that a test sets. A key's history is under the key with " history" after it, parted by blanks. */
public record FixedReadings(Map<String, String> values) implements Readings {
    public static final Instant NOW = Instant.parse("2026-09-23T14:37:05.250Z");

    /** From {@code key=value} pairs. */
    public static FixedReadings of(String... pairs) {
        return new FixedReadings(map(pairs));
    }

    public static Map<String, String> map(String... pairs) {
        return Stream.of(pairs)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0].strip(), pair -> pair[1]));
    }

    @Override
    public String value(String key) {
        return values.get(key);
    }

    @Override
    public List<String> items(String key) {
        return Items.among(values.keySet(), key);
    }

    @Override
    public History history(String key) {
        return new History() {
            @Override
            public Curve curve(Span span) {
                return Curve.of(Stream.ofNullable(values.get(key + " history"))
                        .flatMap(samples -> Stream.of(samples.split(" ")))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
            }
        };
    }

    @Override
    public Instant now() {
        return NOW;
    }

    @Override
    public ZoneId zone() {
        return ZoneId.of("UTC");
    }

    @Override
    public Locale locale() {
        return Locale.ENGLISH;
    }
}
