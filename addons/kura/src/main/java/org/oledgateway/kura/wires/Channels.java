package org.oledgateway.kura.wires;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oledgateway.kura.channels.AssetConfig;

/**
 * What one asset last said of each of its channels, which tells what its next record means.
 *
 * <p>Beside {@code flow} an asset may send {@code flow_timestamp}, {@code flow_unit} and {@code flow_error}. Any of these
 * without {@code flow} means that the read failed. A channel that is left out altogether has not changed.
 */
final class Channels {
    /** Kura 6 sends this in place of all channels when the driver has no connection. */
    private static final String ASSET_ERROR = "assetError";

    private static final String TIMESTAMP = "_timestamp";
    private static final String ERROR = "_error";
    private static final List<String> SUFFIXES = List.of(TIMESTAMP, ERROR, "_unit");

    private final Map<String, Map<String, String>> fieldsByChannel = new HashMap<>();
    /** Those that the asset was configured to read, as opposed to fields that a filter has added on the way. */
    private final Set<String> configured = new HashSet<>();

    /**
     * The fields to set for a record, with empty text for those to remove. Unchanged ones are among them: that renews
     * them, and brings them back after an outage, when the asset sees no change to send.
     *
     * @param asset null if it is on another gateway
     */
    Map<String, String> take(Map<String, String> record, @Nullable AssetConfig asset) {
        Map<String, String> result = new TreeMap<>();
        if (!record.getOrDefault(ASSET_ERROR, "").isEmpty()) {
            fieldsByChannel.values().forEach(fields -> withdraw(fields, result));
            result.putAll(record);
            return result;
        }
        result.put(ASSET_ERROR, "");
        Map<String, Map<String, String>> sent = byChannel(record, asset);
        for (var known = fieldsByChannel.entrySet().iterator(); known.hasNext(); ) {
            var channel = known.next();
            boolean disabled = asset != null && !asset.reads(channel.getKey()) && configured.remove(channel.getKey());
            if (disabled || sent.containsKey(channel.getKey())) {
                withdraw(channel.getValue(), result);
                known.remove();
            } else if (asset == null || asset.sendsOnlyChanges(channel.getKey())) {
                result.putAll(channel.getValue());
            }
        }
        for (String channel : sent.keySet()) {
            result.put(channel, "");
            if (asset != null && asset.reads(channel)) {
                configured.add(channel);
            }
        }
        result.putAll(record);
        fieldsByChannel.putAll(sent);
        return result;
    }

    /** How many characters it holds. */
    int size() {
        int size = 0;
        for (Map<String, String> fields : fieldsByChannel.values()) {
            for (Map.Entry<String, String> field : fields.entrySet()) {
                size += field.getKey().length() + field.getValue().length();
            }
        }
        return size;
    }

    private static void withdraw(Map<String, String> fields, Map<String, String> result) {
        fields.keySet().forEach(name -> result.put(name, ""));
    }

    private static Map<String, Map<String, String>> byChannel(Map<String, String> record, @Nullable AssetConfig asset) {
        Map<String, Map<String, String>> channels = new HashMap<>();
        record.forEach((name, text) -> channels.computeIfAbsent(channelOf(name, record, asset), any -> new HashMap<>())
                .put(name, text));
        return channels;
    }

    /** A channel's own name may end in a suffix too, as {@code pump_error} does. */
    private static String channelOf(String field, Map<String, String> record, @Nullable AssetConfig asset) {
        boolean isChannel = record.containsKey(field + TIMESTAMP)
                || record.containsKey(field + ERROR)
                || (asset != null && asset.hasChannel(field));
        for (String suffix : SUFFIXES) {
            if (!isChannel && field.endsWith(suffix) && field.length() > suffix.length()) {
                return field.substring(0, field.length() - suffix.length());
            }
        }
        return field;
    }
}
