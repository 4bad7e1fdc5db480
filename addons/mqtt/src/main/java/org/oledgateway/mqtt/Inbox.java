package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.content.Values.Option;
import org.oledgateway.support.json.Payload;
import org.oledgateway.support.settings.Texts;

/** Hands each message to the values, the alerts or the screens. It never makes its caller wait for a panel. */
final class Inbox implements AutoCloseable {
    private static final Option[] FRESH = {Option.FIELDS_ONLY, Option.OFFLINE_LASTS};
    private static final Option[] RETAINED = {Option.FIELDS_ONLY, Option.OFFLINE_LASTS, Option.AGE_UNKNOWN};

    private final Topics topics;
    private final @Nullable Duration lifetime;
    private final Values values;
    private final Alerts alerts;
    private final BrokerScreens screens;
    private final RetainedTopics retainedTopics;
    private final Drops drops;
    /** The topics of screens that came while this session ran, and so are newer than any retained message. */
    private final Set<String> freshScreens = new HashSet<>();

    private boolean screensUnchecked;

    Inbox(
            MqttSettings settings,
            Values values,
            Alerts alerts,
            BrokerScreens screens,
            RetainedTopics retainedTopics,
            Drops drops) {
        topics = settings.topics();
        lifetime = settings.lifetime();
        this.values = values;
        this.alerts = alerts;
        this.screens = screens;
        this.retainedTopics = retainedTopics;
        this.drops = drops;
    }

    synchronized void beginSession() {
        freshScreens.clear();
        retainedTopics.expectAgain(topics.filters().size());
    }

    /** {@code retained} says that the message comes from the broker's store, so that its age is unknown. */
    synchronized void receive(String topic, byte[] payload, boolean retained) {
        retainedTopics.heard(topic, retained, payload.length == 0);
        try {
            Optional<String> screen = topics.screenName(topic);
            if (PacketFilter.wasTooLarge(payload)) {
                discard(topic);
            } else if (screen.isPresent()) {
                takeScreen(topic, screen.get(), Payload.text(payload), retained);
            } else if (topics.isAcknowledgement(topic)) {
                // A retained one would acknowledge at each connect what nobody has seen.
                if (!retained && payload.length > 0) {
                    alerts.acknowledge(topic, Payload.text(payload));
                }
            } else if (!topics.isAlert(topic)) {
                takeValues(topic, payload, retained);
            } else if (!retained && payload.length > 0) {
                alerts.add(topic, Payload.text(payload));
            }
        } catch (RuntimeException e) {
            drops.count(topic, Texts.reason(e));
        }
    }

    /** Removes what was withdrawn during the last outage, once that is known. */
    synchronized void removeWithdrawn() {
        for (String topic : retainedTopics.takeWithdrawn()) {
            discard(topic);
            topics.screenName(topic).ifPresent(name -> screens.withdraw(topic, name));
        }
    }

    /** Whether a screen has come that may or may not be retained. Subscribing again makes the broker tell. */
    synchronized boolean takeUncheckedScreens() {
        boolean unchecked = screensUnchecked;
        screensUnchecked = false;
        return unchecked;
    }

    @Override
    public void close() {
        alerts.close();
        screens.close();
    }

    private void discard(String topic) {
        topics.keys(topic).forEach(values.from(topic)::discard);
    }

    private void takeValues(String topic, byte[] payload, boolean retained) {
        Map<String, String> payloads = new HashMap<>();
        try {
            topics.keys(topic).forEach(key -> payloads.put(key, Payload.text(payload)));
        } catch (IllegalArgumentException e) {
            discard(topic);
            throw e;
        }
        values.from(topic).accept(payloads, lifetime, retained ? RETAINED : FRESH);
    }

    private void takeScreen(String topic, String name, String text, boolean retained) {
        if (retained && freshScreens.contains(topic)) {
            return;
        }
        if (text.isEmpty() || text.equals("null")) {
            screens.withdraw(topic, name);
            freshScreens.remove(topic);
            return;
        }
        screens.put(topic, name, text);
        if (!retained) {
            freshScreens.add(topic);
            screensUnchecked |= !retainedTopics.isKnown(topic);
        }
    }
}
