package org.oledgateway.mqtt;

import com.grack.nanojson.JsonObject;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.support.settings.Texts;

/** Turns messages into values and alerts. It never makes its caller wait for a panel. */
final class Inbox implements AutoCloseable {
    static final int MOST_WAITING_ALERTS = 16;

    private static final String LIFETIME_FIELD = "_lifetime";

    private final MqttSettings settings;
    private final Values values;
    private final Content content;
    private final Drops drops;
    private final BlockingQueue<Alert> waiting = new ArrayBlockingQueue<>(MOST_WAITING_ALERTS);
    private final Thread herald = new Thread(this::showAlerts, "oled-mqtt-alerts");
    private volatile boolean closed;

    private record Alert(
            String topic,
            @Nullable String display,
            String text,
            @Nullable Duration duration) {}

    Inbox(MqttSettings settings, Values values, Content content, Drops drops) {
        this.settings = settings;
        this.values = values;
        this.content = content;
        this.drops = drops;
        herald.setDaemon(true);
        herald.start();
    }

    /** {@code stored} says that the broker had retained the message, so that its age is unknown. */
    void receive(String topic, byte[] payload, boolean stored) {
        try {
            if (!settings.topics().isAlert(topic)) {
                settings.topics().keys(topic).forEach(key -> takeValues(key, Payload.text(payload), stored));
            } else if (!stored && payload.length > 0) {
                enqueue(alert(topic, Payload.text(payload)));
            }
        } catch (RuntimeException e) {
            drops.count(topic, Texts.reason(e));
        }
    }

    @Override
    public void close() {
        closed = true;
        herald.interrupt();
    }

    private void takeValues(String key, String text, boolean stored) {
        JsonObject object = Payload.object(text).orElse(null);
        Duration lifetime =
                duration(LIFETIME_FIELD, object == null ? null : object.remove(LIFETIME_FIELD), settings.lifetime());
        if (object == null && key.isEmpty() && !text.isEmpty()) {
            throw new IllegalArgumentException("expected a JSON object, or a topic that ends in /values/KEY");
        }
        if ((stored && lifetime != null) || (object == null && key.isEmpty())) {
            return;
        }
        // One wrong field must not cost a site's message its other fields.
        AtomicReference<IllegalArgumentException> refusal = new AtomicReference<>();
        Payload.flatten(key, object == null ? text : object, (leaf, value) -> {
            try {
                values.set(leaf, value, lifetime);
            } catch (IllegalArgumentException e) {
                refusal.compareAndSet(null, e);
            }
        });
        if (refusal.get() != null) {
            throw refusal.get();
        }
    }

    private static Alert alert(String topic, String text) {
        JsonObject object = Payload.object(text).orElse(null);
        if (object == null) {
            return new Alert(topic, null, text, Content.ALERT_DURATION);
        }
        if (!object.isString("text")) {
            throw new IllegalArgumentException("an alert in JSON needs a string called \"text\"");
        }
        return new Alert(
                topic,
                Objects.toString(object.get("display"), null),
                object.getString("text"),
                duration("duration", object.get("duration"), Content.ALERT_DURATION));
    }

    private static @Nullable Duration duration(String field, @Nullable Object json, @Nullable Duration fallback) {
        return json == null
                ? fallback
                : Durations.parse(field, json + (json instanceof Number ? "s" : ""))
                        .orElse(null);
    }

    /** The newest alert is the one that shows, so the oldest gives way. */
    private void enqueue(Alert alert) {
        while (!waiting.offer(alert)) {
            Alert oldest = waiting.poll();
            if (oldest != null) {
                drops.count(oldest.topic(), "alerts come faster than the panel shows them");
            }
        }
    }

    private void showAlerts() {
        try {
            while (!closed) {
                show(waiting.take());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void show(Alert alert) {
        try {
            content.alert(alert.display(), alert.text(), alert.duration());
        } catch (RuntimeException e) {
            drops.count(alert.topic(), Texts.reason(e));
        }
    }
}
