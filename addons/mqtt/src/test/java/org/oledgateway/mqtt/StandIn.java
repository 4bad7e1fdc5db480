package org.oledgateway.mqtt;

import java.nio.charset.StandardCharsets;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** A device on the broker. What it says is up to its {@link Family}. */
final class StandIn implements AutoCloseable {
    private final MqttAsyncClient client;
    /** While it is set, the device takes no command, and repeats its old state. */
    volatile boolean refuses;

    private volatile boolean online = true;
    private Presence presence;

    StandIn(String broker) throws MqttException {
        client = new MqttAsyncClient(broker, MqttAsyncClient.generateClientId(), new MemoryPersistence());
        var options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        client.connect(options).waitForCompletion();
    }

    void on(String topic, Handler handler) throws MqttException {
        client.subscribe(topic, 1, (heard, message) -> {
                    if (online) {
                        handler.take(new String(message.getPayload(), StandardCharsets.UTF_8));
                    }
                })
                .waitForCompletion();
    }

    /** A state that takes only payloads of this form. */
    Property property(String first, String allowed) {
        return new Property(first, allowed);
    }

    void send(String topic, String payload) throws MqttException {
        client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 1, false);
    }

    void retain(String topic, String payload) throws MqttException {
        client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 1, true);
    }

    void announce(String topic, String up, String down) throws MqttException {
        announce(now -> retain(topic, now ? up : down));
    }

    void announce(Presence how) throws MqttException {
        presence = how;
        how.tell(true);
    }

    void setOnline(boolean now) throws MqttException {
        online = now;
        presence.tell(now);
    }

    @Override
    public void close() throws MqttException {
        client.disconnect(0).waitForCompletion();
        client.close();
    }

    interface Handler {
        void take(String payload) throws Exception;
    }

    interface Presence {
        void tell(boolean online) throws MqttException;
    }

    final class Property {
        private final String allowed;
        private volatile String value;

        private Property(String first, String allowed) {
            value = first;
            this.allowed = allowed;
        }

        /** Returns the state afterwards. */
        String set(String wanted) {
            if (!refuses && wanted.matches(allowed)) {
                value = wanted;
            }
            return value;
        }

        String get() {
            return value;
        }
    }
}
