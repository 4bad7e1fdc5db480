package org.oledgateway.kura.assets;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.oledgateway.kura.channels.ValueTexts;
import org.oledgateway.support.settings.Settings;

/**
 * Which asset gives which values.
 *
 * @param prefix what the values' keys start with, up to the dot
 * @param asset the asset's Kura PID
 * @param period the rest between two reads
 * @param writable the channels that a panel may change
 */
record AssetOptions(String prefix, String asset, Duration period, List<String> writable) {
    static final List<String> KEYS = List.of("asset", "period", "write");
    static final String DEFAULT_PERIOD = "2s";

    private static final Duration SHORTEST_PERIOD = Duration.ofMillis(100);

    static AssetOptions read(Settings settings) {
        return new AssetOptions(
                ValueTexts.key(Settings.checkName(settings.name()), ""),
                settings.required("asset", "the name of one of Kura's assets"),
                settings.duration("period", DEFAULT_PERIOD)
                        .filter(period -> period.compareTo(SHORTEST_PERIOD) >= 0)
                        .orElseThrow(() -> Settings.wrong(
                                "period", settings.text("period", ""), "a duration of 100ms or more, such as 2s")),
                Stream.of(settings.text("write", "").split("[,\\s]+"))
                        .filter(channel -> !channel.isEmpty())
                        .toList());
    }
}
