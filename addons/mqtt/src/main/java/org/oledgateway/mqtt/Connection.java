package org.oledgateway.mqtt;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.logging.LoggerFactory;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** One session with the broker. It is never reused, so that no state of Paho's outlives an outage. */
final class Connection implements Closeable {
    static final Duration FAREWELL = Duration.ofSeconds(2);

    private static final int MOST_UNANSWERED = 100;
    /** Paho checks an address, but uses only the wire that it is given. */
    private static final String UNUSED_ADDRESS = "tcp://unused.invalid";

    private final MqttSettings settings;
    private final Wire wire;
    private final Echoes echoes;
    private final MqttAsyncClient client;
    /** Paho's own timer follows the wall clock, which a gateway's time sync may set back. */
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "oled-mqtt-timer"));

    private final CompletableFuture<Void> loss = new CompletableFuture<>();

    static {
        LoggerFactory.setLogger(SilentLog.class.getName());
    }

    Connection(MqttSettings settings, Wire wire, Inbox inbox) throws MqttException {
        this.settings = settings;
        this.wire = wire;
        echoes = new Echoes(settings.topics(), settings.commands().patience(), System::nanoTime);
        client =
                new MqttAsyncClient(
                        UNUSED_ADDRESS,
                        settings.clientId(),
                        new MemoryPersistence(),
                        new ScheduledExecutorPingSender(timer)) {
                    @Override
                    protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions options) {
                        return new NetworkModule[] {wire};
                    }
                };
        client.setCallback(new MqttCallback() {
            @Override
            public void messageArrived(String topic, MqttMessage message) {
                if (message.isRetained() || !echoes.take(topic, message.getPayload())) {
                    inbox.receive(topic, message.getPayload(), message.isRetained());
                }
            }

            @Override
            public void connectionLost(Throwable cause) {
                loss.completeExceptionally(cause);
            }

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {}
        });
    }

    void logIn() throws MqttException, InterruptedException, ExecutionException, TimeoutException {
        var options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(true);
        options.setMaxInflight(MOST_UNANSWERED);
        options.setKeepAliveInterval((int) settings.keepalive().toSeconds());
        options.setWill(settings.topics().status(), bytes(StatusNews.OFFLINE), 1, true);
        if (!settings.username().isEmpty()) {
            options.setUserName(settings.username());
        }
        if (!settings.password().isEmpty()) {
            options.setPassword(settings.password().toCharArray());
        }
        var answer = new Answer();
        client.connect(options, null, answer);
        answer.get(Wire.PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * At QoS 0: in a clean session more would gain nothing, and a dropped message would need an answer.
     *
     * @return whether the broker grants it
     */
    CompletableFuture<Boolean> subscribe(String filter) throws MqttException {
        var answer = new Answer();
        client.subscribe(filter, 0, null, answer);
        return answer.thenApply(token -> token.getGrantedQos()[0] != MqttException.REASON_CODE_SUBSCRIBE_FAILED);
    }

    void send(String topic, String payload, int qos) throws MqttException {
        client.publish(topic, bytes(payload), qos, false);
    }

    void retain(String topic, String payload) throws MqttException {
        client.publish(topic, bytes(payload), 1, true);
    }

    /** At QoS 1. The result completes when the broker has acknowledged it. */
    CompletableFuture<?> publish(Message message) throws MqttException {
        if (!isAlive()) {
            throw new MqttException(MqttException.REASON_CODE_CLIENT_NOT_CONNECTED);
        }
        var answer = new Answer();
        echoes.expect(message);
        try {
            client.publish(message.topic(), message.bytes(), 1, false, null, answer);
        } catch (MqttException e) {
            echoes.cancel(message);
            throw e;
        }
        return answer;
    }

    /** Publishes it in time or never: TCP cannot take one message back, so a late one costs the connection. */
    CompletableFuture<?> command(Message message) throws MqttException {
        CompletableFuture<?> acknowledgement = publish(message);
        schedule(settings.commands().patience(), () -> {
            if (!acknowledgement.isDone()) {
                abort(new IOException("the broker did not acknowledge a command in time"));
            }
        });
        return acknowledgement;
    }

    /** Runs the task on the connection's one timer, unless the connection ends first. */
    void schedule(Duration delay, Runnable task) {
        try {
            var unused = timer.schedule(task, delay.toMillis(), TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException closed) {
            // It has ended already.
        }
    }

    boolean isAlive() {
        return !loss.isDone() && client.isConnected();
    }

    /** Tells of the end at once, on whichever thread finds it. */
    void onEnd(Runnable listener) {
        var unused = loss.whenComplete((nothing, cause) -> listener.run());
    }

    /** Waits, and throws as soon as the connection is lost. */
    void hold(Duration time) throws InterruptedException, ExecutionException {
        try {
            loss.get(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillConnected) {
            // As hoped.
        }
    }

    /** If the broker does not confirm the offline status, it gets no goodbye, and so publishes the will. */
    void logOut() throws MqttException, IOException {
        client.publish(settings.topics().status(), bytes(StatusNews.OFFLINE), 1, true)
                .waitForCompletion(FAREWELL.toMillis());
        wire.closeGently();
        client.disconnect(0).waitForCompletion(FAREWELL.toMillis());
    }

    @Override
    public void close() throws IOException {
        loss.complete(null);
        timer.shutdownNow();
        wire.cut();
    }

    private void abort(IOException cause) {
        loss.completeExceptionally(cause);
        try {
            wire.cut();
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Unlike Paho's tokens, it can be waited for by a thread that may be interrupted. */
    private static final class Answer extends CompletableFuture<IMqttToken> implements IMqttActionListener {
        @Override
        public void onSuccess(IMqttToken token) {
            complete(token);
        }

        @Override
        public void onFailure(IMqttToken token, Throwable cause) {
            completeExceptionally(cause);
        }
    }
}
