package org.oledgateway.kura.wires;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.kura.wire.WireRecord;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.kura.channels.AssetConfig;
import org.oledgateway.kura.channels.ValueTexts;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/** The live values that come from one emitter. */
final class Feed {
    /** Records from the cloud can name any number of assets, so what is remembered of them has a limit. */
    private static final int MOST_CHARACTERS = 1_000_000;

    /**
     * How records become values.
     *
     * @param prefix empty for the asset's name, if the record has one
     * @param list whether an envelope's records are the items of a list
     */
    record Options(String prefix, @Nullable Duration lifetime, boolean list) {
        static Options read(Settings settings) {
            boolean list = settings.flag("list", false);
            return new Options(
                    list ? settings.required("prefix", "the name of the list") : settings.text("prefix", ""),
                    settings.duration("lifetime", "off").orElse(null),
                    list);
        }
    }

    private final Values values;
    private final Function<String, @Nullable AssetConfig> assets;
    private final Map<String, Channels> channelsByAsset = new HashMap<>();
    private final Set<String> keys = new HashSet<>();
    private int characters;

    Feed(Values values, Function<String, @Nullable AssetConfig> assets) {
        this.values = values;
        this.assets = assets;
    }

    /** Sets an envelope's values. Returns why one was dropped, if one was; the others are taken all the same. */
    @Nullable
    String take(List<WireRecord> records, Options options) {
        Map<String, String> texts = new TreeMap<>();
        if (options.list() || records.isEmpty()) {
            keys.forEach(key -> texts.put(key, ""));
        }
        if (options.list()) {
            // With no word of it, an empty list could not be told from one that has not come.
            texts.put(ValueKeys.from(options.prefix()).replaceFirst("\\.$", ""), records.isEmpty() ? "[]" : "");
        }
        for (int index = 0; index < records.size(); index++) {
            Map<String, String> fields = Fields.texts(records.get(index));
            String prefix = options.prefix();
            if (options.list()) {
                prefix = ValueTexts.key(prefix, Integer.toString(index));
            } else if (fields.containsKey(Fields.ASSET_NAME)) {
                String asset = fields.remove(Fields.ASSET_NAME);
                fields = ofAsset(asset, fields);
                prefix = prefix.isEmpty() ? asset : prefix;
            }
            for (Map.Entry<String, String> field : fields.entrySet()) {
                texts.put(ValueTexts.key(prefix, field.getKey()), field.getValue());
            }
        }
        return set(texts, options.lifetime());
    }

    /** Removes every value that it has set. */
    void withdraw() {
        Map<String, String> texts = new HashMap<>();
        keys.forEach(key -> texts.put(key, ""));
        set(texts, null);
    }

    private Map<String, String> ofAsset(String name, Map<String, String> record) {
        Channels channels = channelsByAsset.computeIfAbsent(name, any -> new Channels());
        characters -= channels.size();
        Map<String, String> fields = channels.take(record, assets.apply(name));
        characters += channels.size();
        if (characters > MOST_CHARACTERS || channelsByAsset.size() > Values.MOST) {
            channelsByAsset.clear();
            characters = 0;
        }
        return fields;
    }

    private @Nullable String set(Map<String, String> texts, @Nullable Duration lifetime) {
        texts.forEach((key, text) -> {
            if (text.isEmpty()) {
                keys.remove(key);
            } else if (keys.size() < Values.MOST) {
                keys.add(key);
            }
        });
        try {
            values.accept(texts, lifetime);
            return null;
        } catch (IllegalArgumentException e) {
            return "a field was dropped: " + Texts.reason(e);
        }
    }
}
