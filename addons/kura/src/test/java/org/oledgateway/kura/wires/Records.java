package org.oledgateway.kura.wires;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;
import org.eclipse.kura.wire.WireRecord;
import org.oledgateway.kura.channels.AssetConfig;

/** Makes records and assets from plain maps. */
final class Records {
    private Records() {}

    static List<WireRecord> of(Map<?, ?>... records) {
        return Stream.of(records)
                .map(record -> {
                    Map<String, TypedValue<?>> typed = new HashMap<>();
                    record.forEach((name, value) -> typed.put((String) name, TypedValues.newTypedValue(value)));
                    return new WireRecord(typed);
                })
                .toList();
    }

    /** The asset {@code b}, which reads these channels. */
    static AssetConfig asset(boolean onChange, String... channels) {
        Map<String, Object> properties = new HashMap<>(Map.of("emit.on.change", onChange));
        Stream.of(channels).forEach(channel -> properties.put(channel + "#+type", "READ"));
        return new AssetConfig("b", properties);
    }
}
