package org.oledgateway.kura.packages;

import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireRecord;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Wire;

/**
 * Behaves as Kura's wire asset does with its default options. For each envelope it first reads and emits all channels,
 * and then writes those for which a field has the same name and type.
 */
final class AssetStandIn implements WireComponent, Consumer {
    /** The device's registers, by channel. */
    final Map<String, Object> registers = new ConcurrentHashMap<>();
    /** The channels whose reads fail. */
    final Set<String> failing = ConcurrentHashMap.newKeySet();

    /** Kura 5.6 then only logs the driver's error, and neither emits nor writes. */
    volatile boolean unreachable;

    private final String name;
    private final boolean onChange;
    private final Wire output;
    private final Map<String, Object> properties = new HashMap<>();
    private final ServiceRegistration<WireComponent> service;
    private final Map<String, Object> lastSent = new HashMap<>();

    /** Each channel can be read and written, and has the type of its first value. */
    @SuppressWarnings("JdkObsolete") // a service's properties are a Dictionary
    AssetStandIn(Kura kura, String name, Map<String, ?> channels, boolean onChange, Wire output) {
        this.name = name;
        this.onChange = onChange;
        this.output = output;
        registers.putAll(channels);
        properties.putAll(Map.of("kura.service.pid", name, "emit.on.change", onChange));
        channels.forEach((channel, value) -> {
            properties.put(channel + "#+enabled", true);
            properties.put(channel + "#+type", "READ_WRITE");
            properties.put(
                    channel + "#+value.type", value.getClass().getSimpleName().toUpperCase(Locale.ROOT));
        });
        service = kura.context().registerService(WireComponent.class, this, new Hashtable<>(properties));
    }

    /** What saving the asset's form causes. */
    @SuppressWarnings("JdkObsolete") // a service's properties are a Dictionary
    void configure(String key, Object value) {
        properties.put(key, value);
        service.setProperties(new Hashtable<>(properties));
    }

    /** What a timer causes. */
    synchronized void read() {
        Map<String, Object> fields = new HashMap<>(Map.of("assetName", name));
        registers.forEach((channel, value) -> {
            if (failing.contains(channel)) {
                lastSent.remove(channel);
                fields.put(channel + "_timestamp", System.currentTimeMillis());
            } else if (!value.equals(lastSent.put(channel, value)) || !onChange) {
                fields.put(channel, value);
                fields.put(channel + "_timestamp", System.currentTimeMillis());
            }
        });
        output.update(WiresStandIn.envelope(List.of(fields)));
    }

    /** What Kura 6 sends when the driver has no connection. It still remembers what it sent before. */
    void loseConnection() {
        output.update(WiresStandIn.envelope(List.of(Map.of("assetName", name, "assetError", "Connection refused"))));
    }

    @Override
    public synchronized void updated(Wire wire, Object envelope) {
        if (unreachable) {
            return;
        }
        read();
        for (WireRecord record : ((WireEnvelope) envelope).getRecords()) {
            record.getProperties()
                    .forEach((field, value) -> registers.computeIfPresent(
                            field,
                            (channel, old) -> old.getClass().isInstance(value.getValue()) ? value.getValue() : old));
        }
    }

    @Override
    public void producersConnected(Wire[] wires) {}
}
