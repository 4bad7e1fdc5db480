package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.oledgateway.support.settings.Texts;

/** Sends one ask for as long as a connection lasts. */
final class Asker {
    private final Ask ask;
    private final Connection session;
    private final Drops drops;
    private Future<?> acknowledgement = CompletableFuture.completedFuture(null);

    Asker(Ask ask, Connection session, Drops drops) {
        this.ask = ask;
        this.session = session;
        this.drops = drops;
    }

    void start() {
        session.schedule(Duration.ZERO, this::send);
    }

    /** A turn is left out while the last is on its way, so that a stalled connection stores up no burst. */
    private void send() {
        try {
            if (acknowledgement.isDone()) {
                acknowledgement = session.publish(ask.message());
            }
        } catch (MqttException e) {
            if (session.isAlive()) {
                drops.count(ask.message().topic(), Texts.reason(e));
            }
        }
        Duration period = ask.period();
        if (period != null) {
            session.schedule(period, this::send);
        }
    }
}
