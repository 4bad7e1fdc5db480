package org.oledgateway.kura.wires;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.kura.channels.AssetConfig;
import org.oledgateway.kura.channels.Unwritable;
import org.oledgateway.kura.channels.ValueTexts;
import org.oledgateway.support.settings.Settings;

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
        return (events.equals("all") || events.equals(event.type()))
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
            String channel =
                    target.channel(prefix, change.key()).orElseThrow(() -> Unwritable.noChannel(asset, change.key()));
            fields.put(channel, target.toWrite(channel, change.value()));
        }
        return fields;
    }

    /** Whether a reading will tell if the change was taken. Only a channel that is never read gives none. */
    boolean awaitsReading(ControlEvent.Change change, Function<String, @Nullable AssetConfig> assets) {
        if (asset.isEmpty()) {
            return false;
        }
        AssetConfig target = assets.apply(asset);
        return target == null
                || target.channel(prefix, change.key()).map(target::reads).orElse(true);
    }
}
