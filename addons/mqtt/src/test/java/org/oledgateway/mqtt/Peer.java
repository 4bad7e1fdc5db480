package org.oledgateway.mqtt;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Another client of the broker. */
final class Peer implements AutoCloseable {
    private final MqttClient client;
    private final Map<String, List<String>> heard = new ConcurrentHashMap<>();

    Peer(String broker, String... filters) throws MqttException {
        client = new MqttClient(broker, MqttClient.generateClientId(), new MemoryPersistence());
        client.setTimeToWait(Eventually.LIMIT.toMillis());
        var options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        client.connect(options);
        for (String filter : filters) {
            client.subscribe(
                    filter,
                    1,
                    (topic, message) -> all(topic).add(new String(message.getPayload(), StandardCharsets.UTF_8)));
        }
    }

    void send(String topic, String text) throws MqttException {
        client.publish(topic, text.getBytes(StandardCharsets.UTF_8), 1, false);
    }

    void retain(String topic, String text) throws MqttException {
        client.publish(topic, text.getBytes(StandardCharsets.UTF_8), 1, true);
    }

    List<String> all(String topic) {
        return heard.computeIfAbsent(topic, any -> new CopyOnWriteArrayList<>());
    }

    /** With TIME in place of each one's time. */
    List<String> events(String topic) {
        return all(topic).stream()
                .map(json -> json.replaceFirst("\"time\":\"[-\\d]{10}T[\\d:.]+Z\"", "TIME"))
                .toList();
    }

    String last(String topic) {
        List<String> all = all(topic);
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    void awaitOnline() throws Exception {
        Eventually.says("\"online\":true", () -> last("gw/status"));
    }

    @Override
    public void close() throws MqttException {
        if (client.isConnected()) {
            client.disconnect(0);
        }
    }
}
