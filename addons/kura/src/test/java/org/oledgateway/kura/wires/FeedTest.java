package org.oledgateway.kura.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Values;
import org.oledgateway.kura.channels.AssetConfig;

class FeedTest {
    private static final List<String> CHANNELS = List.of("pump", "pump_error", "last", "last_timestamp");

    private final Map<String, String> values = new TreeMap<>();
    private final Feed feed = new Feed(plainStore(), name -> this.asset);
    private Feed.Options options = new Feed.Options("", null, false);
    private AssetConfig asset;

    /** Takes every text as it is. The payload rules are tested with the real store. */
    private Values plainStore() {
        return (Values) Proxy.newProxyInstance(
                Values.class.getClassLoader(), new Class<?>[] {Values.class}, (self, method, arguments) -> {
                    ((Map<?, ?>) arguments[0]).forEach((key, text) -> values.put((String) key, (String) text));
                    values.values().removeIf(String::isEmpty);
                    return null;
                });
    }

    private void send(Map<?, ?>... records) {
        feed.take(Records.of(records), options);
    }

    @Test
    void everyTypeBecomesTheTextThatAPersonWouldWrite() {
        send(Map.of("float", 61.1f, "large", 1.2e7, "long", 9007199254740993L, "nan", Double.NaN));
        assertEquals(Map.of("float", "61.1", "large", "12000000", "long", "9007199254740993"), values);

        send();
        send(Map.of("flag", true, "bytes", new byte[] {0, -1}, "text", "{x}"));
        assertEquals(Map.of("flag", "true", "bytes", "00ff", "text", "{x}"), values);
    }

    @Test
    void keysStartWithThePrefixOrElseTheAssetsName() {
        for (String prefix : List.of("", "site", "yard.")) {
            options = new Feed.Options(prefix, null, false);
            send(Map.of("assetName", "Boiler 1", "flow(2)", 5));
        }

        assertEquals(Map.of("Boiler_1.flow_2_", "5", "site.flow_2_", "5", "yard.flow_2_", "5"), values);
    }

    @Test
    void aReadingAndItsErrorRemoveEachOther() {
        send(Map.of("assetName", "b", "flow", 3, "flow_unit", "l"));
        send(Map.of("assetName", "b", "flow_error", "timeout"));
        assertEquals(Map.of("b.flow_error", "timeout"), values);

        send(Map.of("assetName", "b", "flow", 4));
        assertEquals(Map.of("b.flow", "4"), values);
    }

    @Test
    void aLostConnectionRemovesOnlyThatAssetsValuesUnderASharedPrefix() {
        options = new Feed.Options("site", null, false);
        send(Map.of("assetName", "a", "flow", 3));
        send(Map.of("assetName", "b", "load", 4));
        send(Map.of("assetName", "a", "assetError", "refused"));

        assertEquals(Map.of("site.load", "4", "site.assetError", "refused"), values);
    }

    @Test
    void anAssetThatSendsEveryReadingDoesNotRenewOneThatItLeavesOut() {
        asset = Records.asset(false, "flow", "load");
        send(Map.of("assetName", "b", "flow", 3, "load", 4));
        values.clear();
        send(Map.of("assetName", "b", "load", 4));

        assertEquals(Map.of("b.load", "4"), values);
    }

    @Test
    void aDeletedChannelGoesButAFieldThatAFilterAddedStays() {
        asset = Records.asset(true, "flow", "load");
        send(Map.of("assetName", "b", "flow", 3, "load", 4, "sum", 7));
        asset = Records.asset(true, "load");
        send(Map.of("assetName", "b"));

        assertEquals(Map.of("b.load", "4", "b.sum", "7"), values);
    }

    @Test
    void otherRecordsKeepWhatTheyLeaveOutUntilAnEnvelopeIsEmpty() {
        send(Map.of("speed", 1));
        send(Map.of("speed_error", 2));
        assertEquals(Map.of("speed", "1", "speed_error", "2"), values);

        send();
        assertEquals(Map.of(), values);
    }

    @Test
    void aListReplacesItsItems() {
        options = new Feed.Options("alarms", null, true);
        send(Map.of("text", "Hot", "code", 4), Map.of("text", "Dry"));
        assertEquals(Map.of("alarms.0.text", "Hot", "alarms.0.code", "4", "alarms.1.text", "Dry"), values);

        send(Map.of("text", "Dry"));
        assertEquals(Map.of("alarms.0.text", "Dry"), values);
    }

    /** Plays an asset with any options, whose channels fail and change, and whose values expire at any time. */
    @Test
    void afterEveryRecordTheValuesAreWhatTheAssetLastRead() {
        var random = new Random(10);
        for (int run = 0; run < 200; run++) {
            boolean onChange = random.nextBoolean();
            String companion = random.nextBoolean() ? "_timestamp" : "_error";
            // A channel cannot have the name of a field that the asset adds to another.
            List<String> channels =
                    CHANNELS.stream().filter(name -> !name.endsWith(companion)).toList();
            asset = random.nextBoolean() ? null : Records.asset(onChange, channels.toArray(String[]::new));
            Map<String, Integer> lastSent = new HashMap<>();
            for (int step = 0; step < 30; step++) {
                Map<String, Object> record = new HashMap<>(Map.of("assetName", "b" + run));
                Map<String, String> truth = new TreeMap<>();
                if (random.nextInt(6) == 0) {
                    record.put("assetError", "refused");
                } else {
                    for (String channel : channels) {
                        int reading = random.nextInt(3);
                        if (reading == 0) {
                            lastSent.remove(channel);
                            record.put(channel + companion, "1");
                            continue;
                        }
                        truth.put(channel, Integer.toString(reading));
                        if (!Integer.valueOf(reading).equals(lastSent.put(channel, reading)) || !onChange) {
                            record.put(channel, reading);
                            record.put(channel + companion, companion.equals("_error") ? "" : "1");
                        }
                    }
                }
                if (random.nextInt(4) == 0) {
                    values.clear();
                }
                send(record);
                for (String channel : channels) {
                    assertEquals(
                            truth.get(channel), values.get("b" + run + "." + channel), channel + " after " + record);
                }
            }
        }
    }
}
