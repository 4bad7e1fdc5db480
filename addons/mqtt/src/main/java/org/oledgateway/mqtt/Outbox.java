package org.oledgateway.mqtt;

import com.grack.nanojson.JsonWriter;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.TouchEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends a bridge's commands and events. Only an alarm's events wait for a connection: a press must not take effect late. */
final class Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    private static final int MOST_WAITING_ALARMS = 2 * Annunciator.MOST;

    private final MqttSettings settings;
    private final Supplier<@Nullable Connection> connection;
    private final Drops drops;
    private final Queue<AlarmEvent> alarms = new ArrayDeque<>();

    /** {@code connection} gives null while there is none to send on. */
    Outbox(MqttSettings settings, Supplier<@Nullable Connection> connection, Drops drops) {
        this.settings = settings;
        this.connection = connection;
        this.drops = drops;
    }

    /** A press is done once the broker has it. A change is done only when the device reports. */
    void command(ChangeRequest request) {
        Connection current = connection.get();
        Optional<Command> command = settings.commands().find(request.key());
        if (current == null || command.isEmpty()) {
            request.notSent("");
            return;
        }
        try {
            CompletableFuture<?> acknowledgement = current.command(command.get().fill(request.key(), request.value()));
            if (request.isPress()) {
                var unused = acknowledgement.thenRun(request::accept);
            }
        } catch (IllegalArgumentException e) {
            request.notSent(Texts.reason(e));
        } catch (MqttException e) {
            request.notSent(e.getReasonCode() == MqttException.REASON_CODE_MAX_INFLIGHT ? "broker busy" : "");
        }
    }

    void touched(TouchEvent event) {
        Connection current = connection.get();
        try {
            if (current != null) {
                current.send(settings.topics().prefix() + Topics.TOUCH, JsonWriter.string(event.fields()), 0);
            }
        } catch (MqttException e) {
            LOG.debug("{}: a touch was not sent: {}", Bridge.source(settings.name()), Texts.reason(e));
        }
    }

    /** Sends a change or a dismissal; a tap goes out as a touch. One that is lost shows in the status. */
    void controlled(ControlEvent event) {
        if (event instanceof ControlEvent.Tap) {
            return;
        }
        String topic = settings.topics().prefix() + "/" + event.type();
        Connection current = connection.get();
        try {
            if (current == null) {
                drops.count(topic, "it was made while the broker was not connected");
            } else if (event instanceof ControlEvent.Change
                    && settings.commands().confirm() != null) {
                // The event is the request then, and must no more come late than a command.
                var unused = current.command(new Message(topic, JsonWriter.string(event.fields())));
            } else {
                current.send(topic, JsonWriter.string(event.fields()), 1);
            }
        } catch (MqttException e) {
            drops.count(topic, Texts.reason(e));
        }
    }

    synchronized void alarmChanged(AlarmEvent event) {
        alarms.add(event);
        if (alarms.size() > MOST_WAITING_ALARMS) {
            alarms.remove();
            drops.count(
                    settings.topics().prefix() + Topics.ALARM,
                    "more than " + MOST_WAITING_ALARMS + " were waiting for the broker");
        }
        sendAlarms();
    }

    /** Sends those that wait, as far as the broker takes them. */
    synchronized void sendAlarms() {
        Connection current = connection.get();
        try {
            while (current != null && !alarms.isEmpty()) {
                current.send(
                        settings.topics().prefix() + Topics.ALARM,
                        JsonWriter.string(alarms.element().fields()),
                        1);
                alarms.remove();
            }
        } catch (MqttException e) {
            LOG.debug("{}: an alarm's event waits: {}", Bridge.source(settings.name()), Texts.reason(e));
        }
    }
}
