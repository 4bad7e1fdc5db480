package org.oledgateway.kura.wires;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.kura.channels.AssetConfig;
import org.oledgateway.kura.channels.Unwritable;
import org.oledgateway.kura.channels.ValueTexts;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.values.ValueKeys;

/**
 * Which control events an emitter sends, and with which fields. Empty text stands for any display, or for no asset.
 *
 * @param asset the asset that is to write the changes
 * @param prefix what the keys of that asset's values start with
 */
record ControlRule(String events, String display, String asset, String prefix) {
    static ControlRule read(Settings settings) {
        String asset = settings.text("asset", "");
        return new ControlRule(
                settings.choice("events", List.of("all", "tap", "change", "dismiss"), "all"),
                settings.text("display", ""),
                asset,
                asset.isEmpty() ? "" : settings.text("prefix", asset));
    }

    boolean passes(ControlEvent event) {
        return emits(event.type())
                && (display.isEmpty() || display.equalsIgnoreCase(event.display()))
                && (!(event instanceof ControlEvent.Change change)
                        || change.key().startsWith(ValueTexts.key(prefix, "")));
    }

    /**
     * The record's fields.
     *
     * @throws Unwritable for a change that the asset could not write
     */
    Map<String, Object> fields(ControlEvent event, Function<String, @Nullable AssetConfig> assets) {
        Map<String, Object> fields = new LinkedHashMap<>(event.fields());
        AssetConfig target = asset.isEmpty() ? null : assets.apply(asset);
        if (target != null) {
            // The asset would write these too, if it has a channel called x, value or type.
            fields.keySet().removeIf(target::hasChannel);
        } else if (!asset.isEmpty()) {
            throw Unwritable.noAsset(asset);
        }
        if (event instanceof ControlEvent.Tap tap) {
            TouchEmitter.addButton(tap.touch(), fields);
        } else if (event instanceof ControlEvent.Dismissal) {
            fields.put("dismissed", true);
        } else if (event instanceof ControlEvent.Change change && target != null) {
            fields.putAll(write(target, change.key(), change.value()));
        }
        return fields;
    }

    /**
     * The one field that makes the asset write a value.
     *
     * @throws Unwritable if there is none
     */
    Map<String, Object> write(@Nullable AssetConfig target, String key, String value) {
        if (target == null) {
            throw Unwritable.noAsset(asset);
        }
        String channel = target.channel(prefix, key).orElseThrow(() -> Unwritable.noChannel(asset, key));
        return Map.of(channel, target.toWrite(channel, value));
    }

    /** The keys whose changes wait for a reading. A channel that is only written gives none, so it is left out. */
    Set<String> pendingKeys(@Nullable AssetConfig target) {
        if (asset.isEmpty() || !emits("change")) {
            return Set.of();
        }
        Stream<String> keys = target == null
                ? Stream.of(ValueTexts.key(prefix, "") + "*")
                : target.channels().stream()
                        .filter(channel -> target.reads(channel) || !target.writes(channel))
                        .map(channel -> ValueTexts.key(prefix, channel));
        return keys.filter(key -> ValueKeys.KEY.matcher(key.replace("*", "")).matches())
                .collect(Collectors.toSet());
    }

    private boolean emits(String type) {
        return events.equals("all") || events.equals(type);
    }
}
