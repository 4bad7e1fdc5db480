package org.oledgateway.kura.wires;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.kura.wire.WireRecord;
import org.jspecify.annotations.Nullable;
import org.oledgateway.kura.channels.ValueTexts;

/** Reads a record's fields as text. */
final class Fields {
    /** The field in which an asset names itself. */
    static final String ASSET_NAME = "assetName";

    private Fields() {}

    /** By name. A field that holds nothing, or no finite number, is empty. */
    static Map<String, String> texts(WireRecord record) {
        Map<String, String> texts = new TreeMap<>();
        record.getProperties().forEach((name, value) -> texts.put(name, ValueTexts.text(value)));
        return texts;
    }

    /** Null for text that is no plain decimal number. */
    static @Nullable BigDecimal number(String text) {
        return text.matches("[+-]?\\d+(\\.\\d+)?") ? new BigDecimal(text) : null;
    }
}
