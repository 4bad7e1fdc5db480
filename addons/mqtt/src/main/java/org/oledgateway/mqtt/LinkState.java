package org.oledgateway.mqtt;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Values;
import org.oledgateway.support.values.ValueKeys;

/** The value {@code oled.mqtt.NAME}, which says whether a bridge is connected. */
final class LinkState implements AutoCloseable {
    private static final int LONGEST_KEY = 128;

    private final Values values;
    private String key = "";
    private @Nullable Registration claim;
    private boolean connected;

    /** These must not be the link's own values, or a message from the broker could set the state. */
    LinkState(Values values) {
        this.values = values;
    }

    synchronized void setName(String name) {
        String whole = ValueKeys.from(MqttSettings.FACTORY_PID + "." + name);
        String wanted = whole.substring(
                0, whole.offsetByCodePoints(0, Math.min(LONGEST_KEY, whole.codePointCount(0, whole.length()))));
        if (!wanted.equals(key)) {
            close();
            key = wanted;
            claim = values.claim(Set.of(key), request -> request.refuse("read-only"));
            setConnected(connected);
        }
    }

    synchronized void setConnected(boolean now) {
        connected = now;
        try {
            if (claim != null) {
                values.accept(Map.of(key, Boolean.toString(now)), null, Values.Option.STANDING);
            }
        } catch (IllegalArgumentException refused) {
            // The key is another's, or there is no room for it. Neither may keep the bridge from working.
        }
    }

    @Override
    public synchronized void close() {
        if (claim != null) {
            claim.close();
            claim = null;
        }
    }
}
