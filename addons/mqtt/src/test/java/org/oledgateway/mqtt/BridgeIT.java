package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import java.nio.file.Path;
import java.security.ProviderException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.content.Content;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Secrets;
import org.oledgateway.input.Key;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;

/** The bundle in Felix, with simulated panels and an embedded broker. */
class BridgeIT {
    private static final String OFFLINE = "{\"online\":false,\"devices\":[],\"problems\":[]}";
    private static EmbeddedBroker broker;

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
        peer = new Peer(
                broker.address, "gw/status", "gw/touch", "gw/change", "gw/dismiss", "gw/alarm", "homeassistant/#");
        gateway = new Gateway(folder);
    }

    @AfterEach
    void stop() throws Exception {
        gateway.close();
        peer.close();
    }

    @Test
    void valuesAndAlertsReachTheGlass() throws Exception {
        assertEquals(List.of(), Gateway.mqttThreads());
        gateway.configure("oled.screen", "boiler", "row.1 = {boiler.flow}", "row.2 = {room.hall.t}");
        gateway.bridge(broker.address, "group = all", "subscribe = room=sensors/+/state");
        peer.awaitOnline();

        peer.send("gw/values/boiler.flow", "61.5");
        peer.send("sensors/hall/state", "{\"t\": 21}");
        Eventually.is("61.5\n21", gateway::glass);
        peer.send("all/values", "{\"boiler\": {\"flow\": 70}}");
        Eventually.is("70\n21", gateway::glass);
        peer.send("all/values/boiler", "{\"flow\": 71, \"_lifetime\": \"10ms\"}");
        Eventually.is("-\n21", gateway::glass);
        peer.send("gw/alert", "Fire");
        Eventually.says("Fire", gateway::glass);
    }

    @Test
    void anAlarmGoesOutAndOnlyAFreshMessageAcknowledges() throws Exception {
        List<String> asked = new CopyOnWriteArrayList<>();
        Annunciator annunciator = gateway.service(Content.class).annunciator(alarm -> asked.add(alarm.name()));
        annunciator.show(List.of(
                new Alarm("hot", 1, "Hot", 0, null, true, false), new Alarm("wet", 2, "Wet", 0, null, true, false)));
        peer.retain("gw/acknowledge", "wet");
        try {
            gateway.bridge(broker.address);
            Eventually.says("\"alarms\":[{\"name\":\"hot\"", () -> peer.last("gw/status"));
            annunciator.announce(new AlarmEvent("hot", "Hot", AlarmEvent.State.RAISED, null));
            Eventually.is(
                    "{\"type\":\"alarm\",\"name\":\"hot\",\"text\":\"Hot\",\"state\":\"raised\"}",
                    () -> peer.last("gw/alarm"));
            peer.send("gw/acknowledge", "hot");
            Eventually.is(List.of("hot"), () -> asked);
            annunciator.close();
        } finally {
            peer.retain("gw/acknowledge", "");
        }
    }

    @Test
    void whatIsWithdrawnOrRefusedLeavesTheGlass() throws Exception {
        gateway.configure("oled.screen", "pv", "row.1 = P {pv.value}");
        gateway.bridge(broker.address);
        peer.awaitOnline();

        for (String next :
                List.of("", "{\"value\": nan}", "{\"value\": 9", "{\"a\": \"" + "x".repeat(70_000) + "\"}")) {
            peer.send("gw/values/pv", "{\"value\": 936}");
            Eventually.is("P 936", gateway::glass);
            peer.send("gw/values/pv", next);
            Eventually.is("P -", gateway::glass);
        }
        Eventually.says("dropped messages: 2", gateway::problems);
    }

    @Test
    void aFleetGetsItsScreensFromTheBroker() throws Exception {
        peer.retain("fleet/screens/site", "{\"row.1\": \"Fleet\", \"priority\": 1}");
        gateway.bridge(broker.address, "group = fleet");
        peer.awaitOnline();
        assertFalse(gateway.glass().contains("Fleet"), "screens must be switched on");

        Configuration bridge = gateway.bridge(broker.address, "group = fleet", "screens = true");
        Eventually.is("Fleet", gateway::glass);
        peer.send("gw/screens/site", "{\"row.1\": \"Own\", \"duration\": 5}");
        Eventually.is("Own", gateway::glass);
        peer.send("gw/screens/site", "{\"row.1\": [1]}");
        Eventually.says("'row.1' is nested", gateway::problems);
        peer.send("gw/screens/site", "{\"row.1\": \"{bar}\", \"priority\": \"high\"}");
        Eventually.says("screen site: ", gateway::problems);
        assertEquals("Own", gateway.glass());
        peer.send("gw/screens/site", "");
        Eventually.is("Fleet", gateway::glass);

        bridge.delete();
        Eventually.until(gateway::glass, glass -> !glass.contains("Fleet"));
    }

    @Test
    void aScreenThatIsWithdrawnDuringAnOutageGoes() throws Exception {
        try (var relay = new Relay(broker.port)) {
            gateway.bridge(relay.address(), "group = away", "screens = true");
            peer.awaitOnline();
            peer.retain("away/screens/a", "{\"row.1\": \"Old\", \"priority\": 1}");
            peer.send("away/screens/b", "{\"row.1\": \"Stays\"}");
            Eventually.is("Old", gateway::glass);
            // The broker sends the screen a second time when the bridge asks whether it is retained.
            Eventually.until(() -> relay.count("Old"), times -> times >= 2);
            peer.send("away/values/sent", "after");
            Eventually.is("after", () -> gateway.value("sent"));

            relay.hangsUp = true;
            relay.cut();
            Eventually.is(OFFLINE, () -> peer.last("gw/status"));
            peer.retain("away/screens/a", "");
            assertEquals("Old", gateway.glass());
            relay.hangsUp = false;
            Eventually.is("Stays", gateway::glass);
        }
    }

    @Test
    void changesAndDismissalsLeave() throws Exception {
        gateway.configure("oled.screen", "pump", "row.1 = {switch pump}");
        gateway.bridge(broker.address);
        peer.awaitOnline();
        peer.send("gw/values/pump", "off");
        peer.send("gw/alert", "{\"text\": \"Leak\", \"duration\": \"off\"}");
        Eventually.says("Leak", gateway::glass);

        Devices devices = gateway.service(Devices.class);
        devices.press(null, Key.SELECT);
        Eventually.is(
                List.of("{\"display\":\"letters\",\"type\":\"dismiss\",\"alert\":\"Leak\",TIME}"),
                () -> peer.events("gw/dismiss"));
        devices.press(null, Key.SELECT);
        devices.press(null, Key.SELECT);
        Eventually.is(
                List.of("{\"display\":\"letters\",\"type\":\"change\",\"key\":\"pump\",\"value\":\"on\",TIME}"),
                () -> peer.events("gw/change"));
    }

    @Test
    void aPasswordThatCannotBeDecryptedShows() throws Exception {
        Secrets failing = stored -> {
            throw new ProviderException("cannot decrypt " + stored);
        };
        gateway.context().registerService(Secrets.class, failing, null);
        gateway.bridge(broker.address, "username = gw", "password = Summer-2024");

        Eventually.is(
                "mqtt plant: password cannot be decrypted (ProviderException); enter it again", gateway::problems);
        assertEquals(0, gateway.logged("Summer"));
    }

    @Test
    void statusFollowsTheDevicesAndTouchesLeave() throws Exception {
        gateway.bridge(broker.address);
        peer.awaitOnline();
        gateway.configure("oled.ssd130x", "front", "module = WEP012864Q", "bus = sim");
        gateway.configure("oled.gt911", "front", "display = front", "bus = sim");
        Eventually.says("\"kind\":\"touch\",\"module\":\"GT911\",\"state\":\"online\"", () -> peer.last("gw/status"));

        assertTrue(gateway.module("front").press(64, 32));
        Eventually.is(
                "{\"display\":\"front\",\"type\":\"down\",\"x\":64,\"y\":32,\"finger\":0,TIME}",
                () -> peer.events("gw/touch").stream().findFirst().orElse(null));

        gateway.addOn().stop();
        try (var late = new Peer(broker.address, "gw/status")) {
            Eventually.is(OFFLINE, () -> late.last("gw/status"));
        }
    }

    @Test
    void anOutageIsToldOnceAndReplaysNothingStale() throws Exception {
        try (var relay = new Relay(broker.port)) {
            peer.retain("old/alert", "Stale");
            peer.retain("huge", "x".repeat(1_000_000));
            peer.retain("old/values/kept", "1");
            gateway.bridge(relay.address(), "group = old", "subscribe = huge");
            peer.awaitOnline();
            Eventually.is("1", () -> gateway.value("kept"));

            relay.hangsUp = true;
            relay.cut();
            Eventually.is(OFFLINE, () -> peer.last("gw/status"));
            Eventually.says("mqtt plant: not connected to " + relay.address(), gateway::problems);
            Eventually.until(relay.accepted::get, count -> count >= 2);
            relay.hangsUp = false;
            peer.awaitOnline();
            Eventually.says("dropped messages: 2, the last on 'huge': it has 10000", gateway::problems);

            gateway.service(Content.class).text(null, List.of("Calm"), null);
            assertEquals("Calm", gateway.glass());
            assertEquals(1, gateway.logged("not connected"));
            assertEquals(2, gateway.logged("plant: connected"));
            assertEquals(1, gateway.logged("dropped a message"));
        }
    }

    @Test
    void mistakesShowAndTheLastGoodSettingsStay() throws Exception {
        gateway.configure("oled.mqtt", "plant", "topic = gw");
        Eventually.says("mqtt plant: broker is missing", gateway::problems);
        assertEquals(List.of(), Gateway.mqttThreads());

        gateway.bridge(broker.address, "grup = all", "subscribe = forbidden");
        peer.awaitOnline();
        Eventually.says("unknown key 'grup'; the nearest is group", gateway::problems);
        Eventually.says("the broker refused the subscription to 'forbidden'", gateway::problems);
        gateway.bridge(broker.address, "topic = a/#");
        Eventually.says("topic = 'a/#'", gateway::problems);
        gateway.bridge(broker.address, "topic = other", "lifetme = 1s");
        Eventually.says("the nearest is lifetime", gateway::problems);

        peer.send("gw/values/still", "here");
        Eventually.is("here", () -> gateway.value("still"));
        assertEquals(1, gateway.logged("plant: connected"));
        gateway.bridge(broker.address);
        Eventually.is("", gateway::problems);
    }

    @Test
    void anEncryptedPasswordIsRevealedToTheBrokerAlone() throws Exception {
        gateway.bridge(broker.address, "username = gw", "password = c1ph3r");
        Eventually.says("the broker refused the login", gateway::problems);
        String seen = gateway.problems();

        gateway.context()
                .registerService(Secrets.class, stored -> stored.replace("c1ph3r", EmbeddedBroker.PASSWORD), null);
        peer.awaitOnline();

        StringBuilder everything = new StringBuilder(seen + gateway.log() + peer.all("gw/status"));
        for (ServiceReference<?> service : gateway.addOn().getRegisteredServices()) {
            everything.append(Collections.list(service.getProperties().elements()));
        }
        assertFalse(everything.toString().matches("(?s).*(c1ph3r|s3cr3t).*"), everything.toString());
    }

    @Test
    void homeAssistantIsToldOfArrivalAndDeparture() throws Exception {
        String topic = "homeassistant/notify/" + Machine.digest("gw") + "/alert/config";
        gateway.bridge(broker.address, "homeassistant = true");
        JsonObject entity = JsonParser.object().from(Eventually.until(() -> peer.last(topic), Objects::nonNull));
        assertEquals("gw/status", entity.getString("availability_topic"));
        peer.send(entity.getString("command_topic"), "Hello");
        Eventually.says("Hello", gateway::glass);

        gateway.bridge(broker.address);
        Eventually.is("", () -> peer.last(topic));
        Configuration configuration = gateway.bridge(broker.address, "homeassistant = true");
        Eventually.says("command_topic", () -> peer.last(topic));
        configuration.delete();
        Eventually.is("", () -> peer.last(topic));
    }
}
