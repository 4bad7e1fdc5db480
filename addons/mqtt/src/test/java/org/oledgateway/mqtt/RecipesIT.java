package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.input.Key;

/** Runs the files of docs/devices.md, with nothing changed but the broker's port. */
class RecipesIT {
    static final Path RECIPES = Path.of("../../docs/cookbook/devices");

    private static EmbeddedBroker broker;

    private Gateway gateway;
    private StandIn device;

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
        device = new StandIn(broker.address);
        gateway = new Gateway(folder);
        gateway.widen();
    }

    @AfterEach
    void stop() throws Exception {
        gateway.close();
        device.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ZIGBEE2MQTT | Lamp OFF    | SELECT             | Lamp ON    | Lamp OFF?    | Lamp offline
            TASMOTA     | Plug OFF    | SELECT             | Plug ON    | Plug OFF?    | Plug offline
            SHELLY      | Relay false | SELECT             | Relay true | Relay false? | Relay offline
            ESPHOME     | Heater OFF  | SELECT             | Heater ON  | Heater OFF?  | Sauna offline
            VICTRON     | Shore 16    | SELECT NEXT SELECT | Shore 17   | Shore 18?    | Inverter offline
            EVCC        | Mode off    | SELECT NEXT SELECT | Mode pv    | Mode minpv?  | Charger offline
            HOMIE       | Pump false  | SELECT             | Pump true  | Pump false?  | Pump offline
            """)
    void aDeviceObeysThenRefusesThenGoesOffline(
            Family family, String first, String edit, String changed, String pending, String offline) throws Exception {
        play(family);
        gateway.shows(first);
        press("SELECT " + edit);
        gateway.shows(changed);

        device.refuses = true;
        press(edit);
        gateway.shows(pending);
        gateway.shows("Not changed");
        gateway.shows(changed);

        device.setOnline(false);
        Eventually.is(offline, gateway::glass);
        device.setOnline(true);
        gateway.shows(changed);
        assertEquals("", gateway.problems());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ZIGBEE2MQTT | Lamp OFF Level 100     | Level 110
            ESPHOME     | Heater OFF Target 70.0 | Target 70.5
            EVCC        | Mode off Limit 80      | Limit 85
            HOMIE       | Pump false Speed 1     | Speed 2
            """)
    void aNumberInTheSecondRowIsSet(Family family, String first, String changed) throws Exception {
        play(family);
        gateway.shows(first);
        press("SELECT NEXT SELECT NEXT SELECT");
        gateway.shows(changed);
        assertFalse(gateway.glass().contains("?"));
    }

    @Test
    void tasmotaIsRestarted() throws Exception {
        play(Family.TASMOTA);
        gateway.shows("Plug OFF Restart");
        press("SELECT NEXT SELECT NEXT SELECT");
        Eventually.is("Plug offline", gateway::glass);
    }

    @Test
    void theFirstExampleWorksAsItIsTold() throws Exception {
        try (var gate = new Peer(broker.address, "yard/gate/lock/set", "yard/gate/pulse")) {
            gate.retain("yard/gate/lock", "off");
            install("gate");
            gateway.shows("Lock off");
            press("SELECT SELECT");
            gateway.shows("Lock on?");
            Eventually.is(List.of("on"), () -> gate.all("yard/gate/lock/set"));
            gate.send("yard/gate/lock", "on");
            gateway.shows("Lock on");
            press("NEXT SELECT");
            Eventually.is(List.of("1"), () -> gate.all("yard/gate/pulse"));
        }
    }

    private void play(Family family) throws Exception {
        family.play(device);
        install(family.name().toLowerCase(Locale.ROOT));
    }

    private void install(String name) throws Exception {
        for (String factory : List.of("oled.screen", "oled.mqtt")) {
            var file = new Properties();
            try (var reader = Files.newBufferedReader(RECIPES.resolve(factory + "-" + name + ".cfg"))) {
                file.load(reader);
            }
            file.computeIfPresent("broker", (key, printed) -> broker.address);
            gateway.configure(
                    factory,
                    name,
                    file.entrySet().stream()
                            .map(line -> line.getKey() + " = " + line.getValue())
                            .toArray(String[]::new));
        }
        Eventually.is("true", () -> gateway.value("oled.mqtt." + name));
    }

    private void press(String keys) throws Exception {
        gateway.press(Stream.of(keys.split(" ")).map(Key::valueOf).toArray(Key[]::new));
    }
}
