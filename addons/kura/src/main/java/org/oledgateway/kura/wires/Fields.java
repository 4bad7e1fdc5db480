package org.oledgateway.kura.wires;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.wire.WireRecord;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.ValueKeys;

/** Reads a record's fields as live values. */
final class Fields {
    private static final String ASSET_NAME = "assetName";
    private static final String ASSET_ERROR = "assetError";
    private static final String ERROR = "_error";

    private Fields() {}

    /**
     * The values by key; empty text removes one.
     *
     * @param prefix empty for the asset's name, if the record has one
     */
    static Map<String, String> asValues(WireRecord record, String prefix) {
        Map<String, String> fields = new TreeMap<>();
        record.getProperties().forEach((name, value) -> fields.put(name, text(value)));
        String asset = fields.remove(ASSET_NAME);
        if (asset != null) {
            retireOpposites(fields);
        }
        String head = prefix.isEmpty() && asset != null ? asset : prefix;
        String start = head.isEmpty() || head.endsWith(".") ? head : head + ".";
        Map<String, String> values = new TreeMap<>();
        fields.forEach((name, text) -> values.put(ValueKeys.from(start + name), text));
        return values;
    }

    /** An asset sends either a channel's reading or its error, and the older of the two must not stay on the panel. */
    private static void retireOpposites(Map<String, String> fields) {
        for (String name : List.copyOf(fields.keySet())) {
            fields.putIfAbsent(
                    name.endsWith(ERROR) ? name.substring(0, name.length() - ERROR.length()) : name + ERROR, "");
        }
        fields.putIfAbsent(ASSET_ERROR, "");
    }

    private static String text(@Nullable TypedValue<?> field) {
        Object value = field == null ? null : field.getValue();
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.toString()).toPlainString() : "";
        }
        return Objects.toString(value, "");
    }
}
