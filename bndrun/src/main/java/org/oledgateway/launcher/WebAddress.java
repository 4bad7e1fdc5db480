package org.oledgateway.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the web server listens. */
record WebAddress(String host, int port) {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int DEMO_PORT = 8080;
    private static final Pattern FORM = Pattern.compile("(?:(?:\\[(.+)]|([^:]+)):)?(\\d{1,5})");

    static WebAddress parse(String text) {
        Matcher form = FORM.matcher(text);
        int port = form.matches() ? Integer.parseInt(form.group(3)) : 0;
        if (port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("--web " + text + ": expected [HOST:]PORT, with a port from 1 to 65535");
        }
        return new WebAddress(
                Objects.requireNonNullElse(form.group(1), Objects.requireNonNullElse(form.group(2), LOOPBACK)), port);
    }

    /** The usual port, or another if that is taken. */
    static WebAddress forDemo() throws IOException {
        try {
            return new WebAddress(LOOPBACK, DEMO_PORT).tryOut();
        } catch (IOException taken) {
            return new WebAddress(LOOPBACK, 0).tryOut();
        }
    }

    /** Refuses an address that cannot be listened on now; Jetty would only log that and carry on. */
    WebAddress checked() {
        try {
            return tryOut();
        } catch (IOException e) {
            throw new IllegalArgumentException("--web: cannot listen on " + authority() + ": " + e.getMessage(), e);
        }
    }

    String page() {
        return "http://" + authority() + "/oled/";
    }

    private String authority() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    private WebAddress tryOut() throws IOException {
        try (var socket = new ServerSocket(port, 1, InetAddress.getAllByName(host)[0])) {
            return new WebAddress(host, socket.getLocalPort());
        }
    }
}
