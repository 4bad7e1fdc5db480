package org.oledgateway.mqtt;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Secrets;
import org.oledgateway.support.settings.Settings;

/**
 * A bridge's checked settings.
 *
 * @param lifetime of values that state none; null for ever
 * @param tls null on a plain connection
 * @param discovery null unless it is switched on
 */
record MqttSettings(
        String name,
        Broker broker,
        Topics topics,
        Commands commands,
        @Nullable Duration lifetime,
        String clientId,
        String username,
        String password,
        Duration keepalive,
        @Nullable Tls tls,
        @Nullable HomeAssistant discovery) {
    static final String FACTORY_PID = "oled.mqtt";
    static final String LIFETIME = "off";
    static final String KEEPALIVE = "60s";
    static final String DISCOVERY_PREFIX = "homeassistant";
    static final List<String> KEYS = Arrays.stream(MqttConfig.class.getDeclaredMethods())
            .map(element -> element.getName().replace('_', '.'))
            .toList();

    /** Relative file names start from {@code folder}. */
    static MqttSettings read(Settings settings, Path folder, Secrets secrets) {
        Broker broker = Broker.parse(settings.required("broker", Broker.ALLOWED));
        Topics topics = Topics.read(settings);
        String username = sendable("username", settings.text("username", ""));
        String password = sendable("password", password(settings, "password", secrets));
        if (username.isEmpty() && !password.isEmpty()) {
            throw new IllegalArgumentException("username is missing: MQTT takes no password without one");
        }
        // An id that outlasts a restart makes the broker end a dead session before the new one reports, not after.
        String clientId = settings.text("client.id").orElseGet(() -> Machine.id(settings.name(), topics.prefix()));
        String discoveryPrefix =
                Topics.checkPrefix("homeassistant.prefix", settings.text("homeassistant.prefix", DISCOVERY_PREFIX));
        return new MqttSettings(
                settings.name(),
                broker,
                topics,
                Commands.read(settings),
                settings.duration("lifetime", LIFETIME).orElse(null),
                sendable("client.id", clientId),
                username,
                password,
                keepalive(settings),
                Tls.read(settings, broker, folder, secrets),
                settings.flag("homeassistant", false) ? new HomeAssistant(discoveryPrefix, topics.prefix()) : null);
    }

    /** The refusal leaves out the failure's own message, which may quote the password. */
    static String password(Settings settings, String key, Secrets secrets) {
        try {
            return settings.text(key).map(secrets::reveal).orElse("");
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    key + " cannot be decrypted (" + e.getClass().getSimpleName() + "); enter it again", e);
        }
    }

    /** Without the passwords. */
    @Override
    public String toString() {
        return name + " at " + broker;
    }

    private static Duration keepalive(Settings settings) {
        return settings.duration("keepalive", KEEPALIVE)
                .filter(time -> time.toSeconds() >= 1 && time.compareTo(Duration.ofHours(18)) <= 0)
                .orElseThrow(
                        () -> Settings.wrong("keepalive", settings.text("keepalive", ""), "a duration from 1s to 18h"));
    }

    /** The refusal leaves out the value, which may be a password. */
    private static String sendable(String key, String text) {
        if (!Topics.isSendable(text)) {
            throw new IllegalArgumentException(key + ": expected " + Topics.SENDABLE);
        }
        return text;
    }
}
