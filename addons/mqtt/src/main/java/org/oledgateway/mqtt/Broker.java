package org.oledgateway.mqtt;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oledgateway.support.settings.Settings;

/** Where a broker listens. An IPv6 address has no brackets here. */
record Broker(String host, int port, boolean secure) {
    static final String ALLOWED = "tcp://HOST:PORT, or ssl://HOST:PORT for TLS";

    private static final Pattern FORM = Pattern.compile(
            "(?:(?:tcp|mqtt|(?<secure>ssl|tls|mqtts))://)?(?<host>[\\w.-]{1,253}|\\[[0-9a-f:.]+(?:%[\\w.-]+)?])(?::(?<port>\\d{1,5}))?/?",
            Pattern.CASE_INSENSITIVE);

    static Broker parse(String text) {
        if (text.contains("@")) {
            throw new IllegalArgumentException("broker holds credentials: expected them in username and password");
        }
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw Settings.wrong("broker", text, ALLOWED);
        }
        boolean secure = form.group("secure") != null;
        int port = Integer.parseInt(Objects.requireNonNullElse(form.group("port"), secure ? "8883" : "1883"));
        if (port < 1 || port > 65_535) {
            throw Settings.wrong("broker", text, "a port from 1 to 65535");
        }
        return new Broker(form.group("host").replaceAll("[\\[\\]]", ""), port, secure);
    }

    @Override
    public String toString() {
        return (secure ? "ssl://" : "tcp://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
