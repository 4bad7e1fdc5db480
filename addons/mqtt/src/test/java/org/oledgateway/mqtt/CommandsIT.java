package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.oledgateway.input.Key.NEXT;
import static org.oledgateway.input.Key.SELECT;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.cm.Configuration;

/** What becomes of a command when the broker, the network or the value is awkward. */
class CommandsIT {
    private static final String LINK = "oled.mqtt.plant";

    private static EmbeddedBroker broker;

    private Relay relay;
    private Gateway gateway;
    private Peer peer;

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws Exception {
        broker = new EmbeddedBroker(folder);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        relay = new Relay(broker.port);
        peer = new Peer(broker.address, "subscribed", "gw/change", "dev/#");
        gateway = new Gateway(folder);
        gateway.widen();
    }

    @AfterEach
    void stop() throws Exception {
        gateway.close();
        peer.close();
        relay.close();
    }

    /** The payload is larger than the relay's window, so its end waits in the gateway's kernel. */
    @ParameterizedTest
    @ValueSource(strings = {"confirm = 1s", "keepalive = 1s"})
    void aCommandThatIsStuckIsNeverDelivered(String whatEndsIt) throws Exception {
        connect("{button gate Open}", "command.1 = gate dev/gate " + "x".repeat(12_000) + "END", whatEndsIt);
        gateway.shows("Open");
        relay.stalled = true;
        gateway.press(SELECT, SELECT);
        Eventually.is("false", () -> gateway.value(LINK));
        gateway.shows("Not changed");

        relay.stalled = false;
        Eventually.until(relay.ended::get, directions -> directions >= 2);
        Eventually.is("true", () -> gateway.value(LINK));
        assertEquals(0, relay.count("END"));

        gateway.shows("Open");
        gateway.press(SELECT);
        Eventually.is(1, () -> peer.all("dev/gate").size());
        assertEquals(1, relay.count("END"));
    }

    @Test
    void aPressIsDoneWhenTheBrokerHasIt() throws Exception {
        connect("{button gate Open}", "command.1 = gate \"dev/front gate\" 1", "confirm = 1h");
        gateway.shows("Open");
        relay.stalled = true;
        gateway.press(SELECT, SELECT);
        gateway.shows("Open?");
        relay.stalled = false;
        gateway.shows("Open");
        Eventually.is(List.of("1"), () -> peer.all("dev/front gate"));
        try (var late = new Peer(broker.address, "dev/#", "mark")) {
            peer.send("mark", "seen");
            Eventually.is("seen", () -> late.last("mark"));
            assertNull(late.last("dev/front gate"), "it must not be retained");
        }
    }

    @Test
    void nothingLeavesDuringAnOutageOrAfterIt() throws Exception {
        connect("{button gate Open}", "command.1 = gate dev/gate 1", "ask.1 = dev/ask");
        Eventually.is(List.of(""), () -> peer.all("dev/ask"));
        gateway.shows("Open");
        relay.hangsUp = true;
        relay.cut();
        Eventually.is("false", () -> gateway.value(LINK));
        gateway.press(SELECT, SELECT);
        gateway.shows("Not sent");

        relay.hangsUp = false;
        Eventually.is(List.of("", ""), () -> peer.all("dev/ask"));
        assertEquals(List.of(), peer.all("dev/gate"));
    }

    @Test
    void anEchoIsNoReportButTheSameWordsFromTheDeviceAre() throws Exception {
        connect("{switch fan}", "subscribe = fan=dev/fan", "command.1 = fan dev/fan", "confirm = 1h");
        peer.send("dev/fan", "off");
        gateway.shows("off");
        gateway.press(SELECT, SELECT);
        // It passes the relay on its way out and on its way back, after the device's report.
        Eventually.is(4, () -> relay.count("dev/fan"));
        peer.send("gw/values/mark", "seen");
        Eventually.is("seen", () -> gateway.value("mark"));
        assertEquals("off", gateway.value("fan"));
        gateway.shows("on?");

        peer.send("dev/fan", "on");
        gateway.shows("on");
    }

    @Test
    void aValueThatWouldAddALevelIsNotSent() throws Exception {
        connect("{choice mode a, b/c}", "command.1 = mode dev/{value}");
        peer.send("gw/values/mode", "a");
        gateway.shows("a");
        gateway.press(SELECT, SELECT, NEXT, SELECT);
        gateway.shows("Not sent: / in value");
        assertEquals(0, relay.count("b/c"));
    }

    @Test
    void withConfirmAChangeWaitsForTheAnswerToItsEvent() throws Exception {
        connect("{switch fan}", "confirm = 1h");
        peer.send("gw/values/fan", "off");
        gateway.shows("off");
        gateway.press(SELECT, SELECT);
        Eventually.says("\"value\":\"on\"", () -> peer.last("gw/change"));
        gateway.shows("on?");
        peer.send("gw/values/fan", "on");
        gateway.shows("on");
    }

    @Test
    void anAskIsRepeated() throws Exception {
        connect("-", "ask.1 = dev/once", "ask.8 = every 1s dev/often {\"all\": true}");
        Eventually.until(() -> peer.all("dev/often").size(), times -> times >= 3);
        assertEquals("{\"all\": true}", peer.last("dev/often"));
        assertEquals(List.of(""), peer.all("dev/once"));
    }

    @Test
    void theLinkAndItsValuesLastAsLongAsTheConfiguration() throws Exception {
        Configuration configuration = connect("{switch " + LINK + "}");
        peer.send("gw/values/" + LINK, "false");
        peer.send("gw/values/flow", "7");
        Eventually.is("7", () -> gateway.value("flow"));
        gateway.shows("true");
        gateway.press(SELECT, SELECT);
        gateway.shows("Not changed: read-only");
        assertEquals("true", gateway.value(LINK));

        gateway.bridge(relay.address(), "command.1 = a t", "command.2 = a u");
        Eventually.says("command.2 = 'a u': expected another name than that of command.1", gateway::problems);
        assertEquals("true", gateway.value(LINK));

        gateway.bridge(relay.address(), "name = new site");
        Eventually.is("true", () -> gateway.value("oled.mqtt.new_site"));
        assertNull(gateway.value(LINK));
        assertEquals("7", gateway.value("flow"));

        configuration.delete();
        Eventually.is(null, () -> gateway.value("flow"));
        assertNull(gateway.value("oled.mqtt.new_site"));
        assertFalse(gateway.problems().contains("mqtt"));
    }

    /** An ask proves that this bridge has subscribed, where a retained status may be that of an earlier one. */
    private Configuration connect(String row, String... lines) throws Exception {
        gateway.configure("oled.screen", "s", "row.1 = " + row);
        Configuration configuration = gateway.bridge(
                relay.address(),
                Stream.concat(Stream.of("ask.2 = subscribed yes"), Stream.of(lines))
                        .toArray(String[]::new));
        Eventually.is("yes", () -> peer.last("subscribed"));
        return configuration;
    }
}
