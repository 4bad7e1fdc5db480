package org.oledgateway.mqtt;

import com.grack.nanojson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.oledgateway.content.Screen;
import org.oledgateway.support.json.Payload;
import org.oledgateway.support.memory.HeapBytes;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** Publishes the screens that arrive as messages. Of two with one name, the gateway's own wins over a group's. */
final class BrokerScreens implements AutoCloseable {
    static final int MOST = 500;
    /** Bounds what is kept of screens that are hidden by another, or refused. */
    static final int MOST_BYTES = 1_000_000;

    private final BundleContext context;
    private final Topics topics;
    private final Map<String, Map<String, String>> byTopic = new HashMap<>();
    private final Map<String, Published> byName = new HashMap<>();
    private boolean closed;

    private final class Published implements Screen {
        private final String name;
        private final ServiceRegistration<Screen> registration;
        private volatile Map<String, String> settings;

        Published(String name, Map<String, String> settings) {
            this.name = name;
            this.settings = settings;
            registration = context.registerService(Screen.class, this, null);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Map<String, String> settings() {
            return settings;
        }

        void update(Map<String, String> changed) {
            if (!changed.equals(settings)) {
                settings = changed;
                registration.setProperties(null); // has the screen read again
            }
        }
    }

    BrokerScreens(BundleContext context, Topics topics) {
        this.context = context;
        this.topics = topics;
    }

    /** A wrong message throws, and leaves the screen as it was. */
    synchronized void put(String topic, String name, String text) {
        Map<String, String> settings = read(Settings.checkName(name), text);
        checkRoom(topic, settings);
        if (!closed) {
            byTopic.put(topic, settings);
            publish(name);
        }
    }

    synchronized void withdraw(String topic, String name) {
        byTopic.remove(topic);
        publish(name);
    }

    @Override
    public synchronized void close() {
        closed = true;
        byName.values().forEach(screen -> screen.registration.unregister());
        byName.clear();
        byTopic.clear();
    }

    private void publish(String name) {
        Map<String, String> settings = topics.screenTopics(name).stream()
                .map(byTopic::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Published old = byName.get(name);
        if (old == null) {
            if (settings != null) {
                byName.put(name, new Published(name, settings));
            }
        } else if (settings == null) {
            byName.remove(name);
            old.registration.unregister();
        } else {
            old.update(settings);
        }
    }

    private static Map<String, String> read(String name, String text) {
        JsonObject object = Payload.object(text)
                .orElseThrow(() -> new IllegalArgumentException("expected a JSON object of a screen's keys"));
        Map<String, String> fields = new TreeMap<>();
        object.forEach((key, value) -> {
            if (value instanceof Map || value instanceof List) {
                throw new IllegalArgumentException(
                        Texts.quote(key) + " is nested: expected a string, a number or a boolean");
            }
            fields.put(key, Objects.toString(value, ""));
        });
        // Without the keys that frameworks add, such as service.pid.
        Map<String, String> settings = new TreeMap<>(new Settings(Payload.withUnits(fields)).own());
        String named = settings.remove("name");
        if (named != null && !named.equalsIgnoreCase(name)) {
            throw new IllegalArgumentException(
                    "name = " + Texts.quote(named) + ": a screen is named by its topic; leave the key out");
        }
        return settings;
    }

    private void checkRoom(String topic, Map<String, String> settings) {
        Map<String, Map<String, String>> after = new HashMap<>(byTopic);
        after.put(topic, settings);
        long bytes = after.values().stream()
                .flatMap(screen -> screen.entrySet().stream())
                .mapToLong(key -> HeapBytes.ofEntry(key.getKey(), key.getValue()))
                .sum();
        if (after.size() > MOST || bytes > MOST_BYTES) {
            throw new IllegalArgumentException(
                    "no room: a broker may give " + MOST + " screens, of " + MOST_BYTES / 1_000_000 + " MB in all");
        }
    }
}
