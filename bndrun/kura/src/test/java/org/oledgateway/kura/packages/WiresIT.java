package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.kura.packages.Kura.call;
import static org.oledgateway.kura.packages.Kura.until;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireRecord;
import org.junit.jupiter.api.Test;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

class WiresIT extends Deployed {
    /** With the keys that the graph's editor adds. */
    private <T> T node(Class<T> end, String factoryPid, String pid, Map<String, ?> settings) throws Exception {
        Map<String, Object> properties = new HashMap<>(settings);
        properties.putAll(Map.of("position.x", 40f, "receiver.port.count", 1, "emitter.port.count", 1));
        add(factoryPid, pid, properties);
        return end.cast(kura.service(end.getName(), "(kura.service.pid=" + pid + ")"));
    }

    private Wire receiver(Map<String, ?> settings) throws Exception {
        return WiresStandIn.wireTo(node(Consumer.class, "oled.wire.OledValues", "values", settings));
    }

    private static WireEnvelope envelope(Map<String, ?> fields) {
        Map<String, TypedValue<?>> typed = new HashMap<>();
        fields.forEach((name, value) -> typed.put(name, TypedValues.newTypedValue(value)));
        return new WireEnvelope("asset", List.of(new WireRecord(typed)));
    }

    @Test
    void anAssetsReadingReachesThePanelAndAFailedReadLeavesADash() throws Exception {
        kura.configuration.update("greeting", Map.of("row.2", "{boiler.flow}"));
        Wire wire = receiver(Map.of());

        wire.update(envelope(Map.of("assetName", "boiler", "flow", 61.5f)));
        until(List.of("Hello   ", "61.5    "), kura::text);
        wire.update(envelope(Map.of("assetName", "boiler", "flow_error", "timeout")));
        until(List.of("Hello   ", "-       "), kura::text);
        until(Set.of("front", "greeting", "oled.care"), kura::listed);
    }

    @Test
    void mistakesShowInTheStatusAndTheRestGoesOn() throws Exception {
        Wire wire = receiver(Map.of("prefix", "site"));
        kura.configuration.update("values", Map.of("prefix", "other", "lifetime", "soon"));
        untilStatusHas("\"source\":\"wire component values\",\"message\":\"lifetime = 'soon'");

        wire.update(envelope(Map.of("essay", "x".repeat(2000), "load", 7)));
        untilStatusHas("'site.essay' was dropped: the value is too long");
        assertEquals(Map.of("site.load", "7"), call(kura.service("org.oledgateway.content.Values"), "all"));

        kura.configuration.update("values", Map.of("lifetime", ""));
        wire.update(envelope(Map.of("load", 8)));
        untilStatusHas("\"problems\":[]");
    }

    @Test
    void aTapOnAButtonGoesIntoTheGraph() throws Exception {
        kura.shell("oled:swap front WEP012864Q");
        kura.configuration.update("greeting", Map.of("row.1", "{button boost Heat now}", "row.2", ""));
        add("oled.gt911", "touch", Map.of("bus", "sim", "display", "front"));
        untilStatusHas("\"kind\":\"touch\",\"module\":\"GT911\",\"state\":\"online\"");
        node(Producer.class, "oled.wire.OledTouches", "touches", Map.of("events", "buttons"))
                .consumersConnected(new Wire[] {receiver(Map.of("prefix", "last"))});

        // On a busy machine a press may last long enough to be a hold.
        Object module = kura.front().orElseThrow();
        Object values = kura.service("org.oledgateway.content.Values");
        until(List.of("front", "tap", "boost"), () -> {
            call(module, "press", 64, 32);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            call(module, "release");
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            return Stream.of("last.display", "last.type", "last.button")
                    .map(((Map<?, ?>) call(values, "all"))::get)
                    .toList();
        });
    }
}
