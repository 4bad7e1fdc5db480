package org.oledgateway.kura.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;
import org.eclipse.kura.wire.WireRecord;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static Map<String, String> read(String prefix, Map<String, ?> fields) {
        Map<String, TypedValue<?>> typed = new HashMap<>();
        fields.forEach((name, value) -> typed.put(name, TypedValues.newTypedValue(value)));
        return Fields.asValues(new WireRecord(typed), prefix);
    }

    @Test
    void everyTypeBecomesTheTextThatAPersonWouldWrite() {
        assertEquals(
                Map.of(
                        "float",
                        "61.1",
                        "large",
                        "12000000",
                        "long",
                        "9007199254740993",
                        "flag",
                        "true",
                        "bytes",
                        "00ff",
                        "nan",
                        "",
                        "text",
                        "{x}"),
                read(
                        "",
                        Map.of(
                                "float",
                                61.1f,
                                "large",
                                1.2e7,
                                "long",
                                9007199254740993L,
                                "flag",
                                true,
                                "bytes",
                                new byte[] {0, -1},
                                "nan",
                                Double.NaN,
                                "text",
                                "{x}")));
    }

    @Test
    void keysStartWithThePrefixOrElseTheAssetsName() {
        Map<String, ?> fields = Map.of("assetName", "Boiler 1", "flow #2", 5);

        assertEquals("5", read("", fields).get("Boiler_1.flow__2"));
        assertEquals("5", read("site", fields).get("site.flow__2"));
        assertEquals("5", read("site.", fields).get("site.flow__2"));
    }

    @Test
    void anAssetsReadingAndItsErrorRemoveEachOther() {
        assertEquals(
                Map.of("b.flow", "", "b.flow_error", "timeout", "b.load", "3", "b.load_error", "", "b.assetError", ""),
                read("", Map.of("assetName", "b", "flow_error", "timeout", "load", 3)));
    }

    @Test
    void otherRecordsRemoveNothing() {
        assertEquals(Map.of("speed_error", "2"), read("", Map.of("speed_error", 2)));
    }
}
