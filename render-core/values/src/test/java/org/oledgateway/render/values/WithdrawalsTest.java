package org.oledgateway.render.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.oledgateway.content.Values;
import org.oledgateway.content.Values.Option;

/** Compares the flat values with each sender's own document, which its messages patch. */
class WithdrawalsTest {
    private static final List<String> NOTHING = List.of("null", "nan", "\"\"");

    /** {@code json} is a map, a list, a number, or one of {@link #NOTHING}. */
    record Sent(String key, Object json, boolean truncated) {}

    @Property(seed = "10", tries = 400)
    void noValueIsLeftThatItsSenderHasWithdrawn(@ForAll("messages") List<Sent> messages) {
        var values = new StoppedClock().values().sender("test").values();
        Map<String, Object> documents = new HashMap<>();
        for (Sent sent : messages) {
            String text = sent.json().equals("nan") ? "" : write(sent.json());
            if (sent.truncated()) {
                Map<String, String> broken = Map.of(sent.key(), "{\"a\": " + text);
                assertThrows(IllegalArgumentException.class, () -> values.accept(broken, null, Option.FIELDS_ONLY));
                documents.remove(sent.key());
            } else {
                values.accept(Map.of(sent.key(), text), null, Option.FIELDS_ONLY);
                documents.put(sent.key(), patch(documents.get(sent.key()), sent.json()));
            }

            Map<String, String> expected = new TreeMap<>();
            documents.forEach((key, document) -> {
                flatten(key, document, expected);
                if (document instanceof List && write(document).length() <= Values.LONGEST_TEXT) {
                    expected.put(key, write(document));
                }
            });
            assertEquals(expected, values.all());
        }
    }

    @Provide
    Arbitrary<List<Sent>> messages() {
        return Combinators.combine(
                        Arbitraries.of("k", "k2", "k/x", "j.k"),
                        json(3),
                        Arbitraries.of(false, false, false, false, false, true))
                .as(Sent::new)
                .list()
                .ofMaxSize(20);
    }

    private static Arbitrary<Object> json(int depth) {
        Arbitrary<Object> leaf =
                Arbitraries.oneOf(List.of(Arbitraries.integers().between(0, 99), Arbitraries.of(NOTHING)));
        if (depth == 0) {
            return leaf;
        }
        Arbitrary<Object> inner = json(depth - 1).withoutEdgeCases();
        return Arbitraries.oneOf(List.of(
                leaf,
                inner.list().ofMaxSize(3),
                Arbitraries.maps(Arbitraries.of("a", "ab", "0", "1"), inner).ofMaxSize(3)));
    }

    /** An object is merged into an object; anything else replaces what was there. */
    private static Object patch(Object old, Object json) {
        if (old instanceof Map<?, ?> before && json instanceof Map<?, ?> changes) {
            Map<Object, Object> merged = new HashMap<>(before);
            changes.forEach((name, value) -> merged.put(name, patch(before.get(name), value)));
            return merged;
        }
        return json;
    }

    private static void flatten(String key, Object json, Map<String, String> leaves) {
        if (json instanceof Map<?, ?> object) {
            object.forEach((name, value) -> flatten(key + "." + name, value, leaves));
        } else if (json instanceof List<?> array) {
            for (int i = 0; i < array.size(); i++) {
                flatten(key + "." + i, array.get(i), leaves);
            }
        } else if (json instanceof Integer) {
            leaves.put(key, json.toString());
        }
    }

    private static String write(Object json) {
        if (json instanceof Map<?, ?> object) {
            return object.entrySet().stream()
                    .map(field -> "\"" + field.getKey() + "\":" + write(field.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return json instanceof List<?> array
                ? array.stream().map(WithdrawalsTest::write).collect(Collectors.joining(",", "[", "]"))
                : json.toString();
    }
}
