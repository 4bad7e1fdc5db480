package org.oledgateway.mqtt;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.Devices;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one broker connected, on a thread of its own, for as long as its settings stand. */
final class Bridge {
    private static final Logger LOG = LoggerFactory.getLogger(Bridge.class);
    private static final Duration CHECK_PERIOD = Duration.ofSeconds(1);

    private final MqttSettings settings;
    private final String source;
    private final Devices devices;
    private final Consumer<Boolean> onConnected;
    private final Drops drops = new Drops(this::warn, System::nanoTime);
    private final RetainedTopics retainedTopics = new RetainedTopics(System::nanoTime);
    private final Inbox inbox;
    private final Outbox outbox;
    private final Set<String> refusedFilters = new CopyOnWriteArraySet<>();
    private final Thread thread = new Thread(this::run, "oled-mqtt");
    private volatile @Nullable Connection connection;
    private volatile @Nullable Outage outage;
    private volatile boolean stopping;
    private volatile boolean withdrawing;
    private boolean refused;
    private boolean linkUp;

    /** {@code onConnected} hears of each connect and each loss, and nothing once {@link #stop} has returned. */
    Bridge(
            MqttSettings settings,
            BundleContext context,
            Devices devices,
            Content content,
            Values values,
            Consumer<Boolean> onConnected) {
        this.onConnected = onConnected;
        this.settings = settings;
        this.devices = devices;
        source = source(settings.name());
        inbox = new Inbox(
                settings,
                values,
                new Alerts(content, devices, drops),
                new BrokerScreens(context, settings.topics()),
                retainedTopics,
                drops);
        outbox = new Outbox(settings, () -> stopping ? null : connection, drops);
        thread.setDaemon(true);
        thread.start();
    }

    /** What the status and the log call a bridge. */
    static String source(String name) {
        return "mqtt " + Texts.oneLine(name);
    }

    MqttSettings settings() {
        return settings;
    }

    List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (connection == null) {
            Outage known = outage;
            problems.add(known == null ? "connecting to " + settings.broker() : describe(known));
        }
        refusedFilters.forEach(filter -> problems.add(refusal(filter)));
        drops.problem().ifPresent(problems::add);
        return problems;
    }

    Outbox outbox() {
        return outbox;
    }

    /** Returns once the offline status is out, or within seconds. {@code withdraw} also leaves Home Assistant. */
    void stop(boolean withdraw) {
        withdrawing = withdraw;
        stopping = true;
        tell(false);
        inbox.close();
        thread.interrupt();
        try {
            thread.join(Connection.FAREWELL.multipliedBy(2).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        var backoff = new Backoff(new Random());
        try {
            while (!stopping) {
                Duration connected = attempt();
                Thread.sleep(stopping ? 0 : backoff.after(connected).toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns how long it was connected. */
    private Duration attempt() throws InterruptedException {
        long since = 0;
        try (var session = new Connection(settings, Wire.open(settings.broker(), settings.tls(), drops), inbox)) {
            session.logIn();
            since = System.nanoTime();
            serve(session);
        } catch (IOException
                | GeneralSecurityException
                | MqttException
                | ExecutionException
                | TimeoutException
                | RuntimeException e) {
            report(Outage.of(e));
        }
        Duration connected = Duration.ofNanos(connection == null ? 0 : System.nanoTime() - since);
        connection = null;
        return connected;
    }

    private void serve(Connection session) throws IOException, MqttException, ExecutionException {
        connection = session;
        outage = null;
        LOG.info(
                "{}: connected to {}, topic {}",
                source,
                settings.broker(),
                settings.topics().prefix());
        subscribe(session);
        tell(true);
        session.onEnd(() -> lost(session));
        for (Map.Entry<String, String> announcement : announcements().entrySet()) {
            session.retain(announcement.getKey(), announcement.getValue());
        }
        keepCurrent(session);
        if (withdrawing) {
            for (String topic : announcements().keySet()) {
                session.retain(topic, "");
            }
        }
        session.logOut();
    }

    /** The word of an earlier session, if it comes late, must not count for this one. */
    private synchronized void lost(Connection session) {
        if (connection == null || session.equals(connection)) {
            tell(false);
        }
    }

    private synchronized void tell(boolean now) {
        boolean up = now && !stopping;
        if (up != linkUp) {
            linkUp = up;
            onConnected.accept(up);
        }
    }

    /** The asks wait for the subscriptions, or their answers could be missed. */
    private void subscribe(Connection session) throws MqttException {
        List<CompletableFuture<?>> answers = new ArrayList<>();
        refusedFilters.clear();
        inbox.beginSession();
        for (String filter : settings.topics().filters()) {
            answers.add(session.subscribe(filter).thenAccept(granted -> {
                retainedTopics.subscribed();
                if (!granted) {
                    refusedFilters.add(filter);
                    warn(refusal(filter));
                }
            }));
        }
        var unused = CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> settings.commands().asks().forEach(ask -> new Asker(ask, session, drops).start()));
    }

    private void followRetained(Connection session) throws MqttException {
        inbox.removeWithdrawn();
        if (inbox.takeUncheckedScreens()) {
            for (String filter : settings.topics().screenTopics("+")) {
                var unused = session.subscribe(filter);
            }
        }
    }

    /** Returns when the bridge is to stop. */
    private void keepCurrent(Connection session) throws MqttException, ExecutionException {
        var news = new StatusNews();
        try {
            while (!stopping) {
                Optional<String> payload = news.of(devices.status(), System.nanoTime());
                if (payload.isPresent()) {
                    session.retain(settings.topics().status(), payload.get());
                }
                outbox.sendAlarms();
                session.hold(CHECK_PERIOD);
                followRetained(session);
            }
            // The stop may have come between two waits, and its interrupt would cut the farewell short.
            Thread.interrupted();
        } catch (InterruptedException stopped) {
            // Not passed on, since the farewell has yet to wait for the broker.
        }
    }

    private Map<String, String> announcements() {
        HomeAssistant discovery = settings.discovery();
        return discovery == null ? Map.of() : discovery.announcements();
    }

    /** An outage's reason may change at every try; only its start and its first refusal are logged. */
    private void report(Outage now) {
        boolean news = outage == null || (now.refusal() && !refused);
        refused = now.refusal() || (outage != null && refused);
        outage = now;
        if (news && !stopping) {
            warn(describe(now));
        }
    }

    private String describe(Outage known) {
        return "not connected to " + settings.broker() + ": " + known.reason();
    }

    private static String refusal(String filter) {
        return "the broker refused the subscription to " + Texts.quote(filter);
    }

    private void warn(String message) {
        LOG.warn("{}: {}", source, message);
    }
}
