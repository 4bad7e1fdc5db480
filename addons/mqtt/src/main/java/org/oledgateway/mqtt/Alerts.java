package org.oledgateway.mqtt;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.content.Content;
import org.oledgateway.control.Devices;
import org.oledgateway.support.json.AlertMessage;
import org.oledgateway.support.json.Payload;
import org.oledgateway.support.settings.Texts;

/** Shows alerts and acknowledges alarms, on a thread of its own, since both wait for the panel. */
final class Alerts implements AutoCloseable {
    static final int MOST_WAITING = 16;

    private static final int LONGEST_NAME = 128;

    private final Content content;
    private final Devices devices;
    private final Drops drops;
    private final BlockingDeque<Order> waiting = new LinkedBlockingDeque<>();
    private final Thread thread = new Thread(this::showAll, "oled-mqtt-alerts");
    private volatile boolean closed;

    private sealed interface Order {
        String topic();
    }

    private record Alert(
            String topic,
            @Nullable String display,
            String text,
            @Nullable Duration duration) implements Order {}

    private record Acknowledgement(String topic, String alarm) implements Order {}

    Alerts(Content content, Devices devices, Drops drops) {
        this.content = content;
        this.devices = devices;
        this.drops = drops;
        thread.setDaemon(true);
        thread.start();
    }

    /** The newest alert is the one that shows, so in a full queue the oldest gives way. */
    void add(String topic, String text) {
        waiting.add(read(topic, text));
        List<Order> alerts = waiting.stream().filter(Alert.class::isInstance).toList();
        if (alerts.size() > MOST_WAITING && waiting.remove(alerts.get(0))) {
            drops.count(alerts.get(0).topic(), "alerts come faster than the panel shows them");
        }
    }

    /** It goes before the alerts that wait, and there is room to acknowledge every alarm at once. */
    void acknowledge(String topic, String name) {
        if (waiting.size() >= MOST_WAITING + Annunciator.MOST) {
            throw new IllegalArgumentException("acknowledgements come faster than they are taken");
        }
        waiting.addFirst(
                new Acknowledgement(topic, Texts.shorten(Payload.unquoted(name).strip(), LONGEST_NAME)));
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }

    private static Alert read(String topic, String text) {
        AlertMessage alert = AlertMessage.read(text);
        return new Alert(topic, alert.display(), alert.text(), alert.lasts(Content.ALERT_DURATION));
    }

    private void showAll() {
        try {
            while (!closed) {
                show(waiting.take());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void show(Order order) {
        try {
            if (order instanceof Alert alert) {
                content.alert(alert.display(), alert.text(), alert.duration());
            } else if (order instanceof Acknowledgement acknowledgement) {
                devices.acknowledge(acknowledgement.alarm());
            }
        } catch (IOException | RuntimeException e) {
            drops.count(order.topic(), Texts.reason(e));
        }
    }
}
