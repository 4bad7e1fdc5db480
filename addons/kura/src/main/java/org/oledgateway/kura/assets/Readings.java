package org.oledgateway.kura.assets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.kura.KuraException;
import org.oledgateway.content.Values;
import org.oledgateway.kura.channels.AssetConfig;
import org.oledgateway.kura.channels.Unwritable;
import org.oledgateway.kura.channels.ValueTexts;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;

/** Turns an asset's channels into live values. What a read does not bring is removed. */
final class Readings {
    private final AssetOptions options;
    private final BundleContext context;
    private final Values values;
    private final Duration lifetime;
    private Set<String> keys = Set.of();
    private boolean closed;

    Readings(AssetOptions options, BundleContext context, Values values, Duration lifetime) {
        this.options = options;
        this.context = context;
        this.values = values;
        this.lifetime = lifetime;
    }

    /** Reads every channel once, and returns what is wrong. */
    List<String> refresh() {
        List<String> problems = new ArrayList<>();
        Map<String, String> texts = new HashMap<>();
        try {
            Device device = Device.find(context, options.asset());
            problems.addAll(mistakesInWrite(device.config()));
            read(device, texts, problems);
        } catch (Unwritable noAsset) {
            problems.add(Texts.reason(noAsset));
        } catch (KuraException | RuntimeException | LinkageError e) {
            problems.add(Texts.quote(options.asset()) + " cannot be read: " + Device.reason(e));
        }
        try {
            replace(texts);
        } catch (IllegalArgumentException e) {
            problems.add("a channel was dropped: " + Texts.reason(e));
        }
        return problems;
    }

    synchronized boolean isEmpty() {
        return keys.isEmpty();
    }

    /** A read that is still under way then sets nothing. */
    synchronized void close() {
        closed = true;
    }

    private void read(Device device, Map<String, String> texts, List<String> problems) throws KuraException {
        AssetConfig config = device.config();
        Set<String> channels = config.channels().stream().filter(config::reads).collect(Collectors.toSet());
        if (channels.isEmpty()) {
            problems.add(Texts.quote(config.name()) + " has no enabled channel of the type READ or READ_WRITE");
            return;
        }
        List<String> failures = new ArrayList<>();
        new TreeMap<>(device.read(channels)).forEach((channel, answer) -> {
            texts.put(ValueTexts.key(options.prefix(), channel), answer.text());
            if (answer.failure() != null) {
                failures.add("the channel " + Texts.quote(channel) + " cannot be read: " + answer.failure());
            }
        });
        if (!failures.isEmpty()) {
            problems.add(
                    failures.get(0) + (failures.size() == 1 ? "" : "; nor can " + (failures.size() - 1) + " more"));
        }
    }

    /** A control takes no press while its value is missing, so a channel that is never read cannot be changed. */
    private List<String> mistakesInWrite(AssetConfig config) {
        return options.writable().stream()
                .filter(channel -> !config.reads(channel) || !config.writes(channel))
                .map(channel -> config.hasChannel(channel)
                        ? "write: the channel " + Texts.quote(channel) + " must be enabled, and of the type READ_WRITE"
                        : "write: " + Texts.quote(config.name()) + " has no channel " + Texts.quote(channel)
                                + Texts.hint(channel, config.channels()))
                .toList();
    }

    private synchronized void replace(Map<String, String> texts) {
        if (!closed) {
            Map<String, String> message = new HashMap<>(texts);
            keys.forEach(key -> message.putIfAbsent(key, ""));
            keys = texts.keySet();
            values.accept(message, lifetime);
        }
    }
}
