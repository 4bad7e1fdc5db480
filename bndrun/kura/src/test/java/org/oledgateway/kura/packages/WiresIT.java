package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.oledgateway.kura.packages.Kura.call;
import static org.oledgateway.kura.packages.Kura.until;
import static org.oledgateway.kura.packages.WiresStandIn.envelope;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.osgi.service.wireadmin.Wire;

class WiresIT extends Wired {
    private Wire valuesNode(Map<String, ?> settings) throws Exception {
        return receiver("oled.wire.OledValues", "values", settings);
    }

    private Map<?, ?> values() {
        return (Map<?, ?>) call(kura.service("org.oledgateway.content.Values"), "all");
    }

    @Test
    void aFailedChannelAndALostConnectionLeaveADashUntilTheAssetReadsAgain() throws Exception {
        kura.configuration.update("greeting", Map.of("row.1", "{boiler.flow}", "row.2", "{boiler.load}"));
        var boiler = new AssetStandIn(kura, "boiler", Map.of("flow", 61.5f, "load", 7), true, valuesNode(Map.of()));

        boiler.read();
        untilShown("61.5", "7");
        boiler.failing.add("flow");
        boiler.read();
        untilShown(DASH, "7");
        boiler.failing.clear();
        boiler.read();
        untilShown("61.5", "7");
        boiler.loseConnection();
        untilShown(DASH, DASH);
        boiler.read();
        untilShown("61.5", "7");
        until(Set.of("front", "greeting", "oled.care"), kura::listed);

        kura.configuration.deleteFactoryConfiguration("values", true);
        untilShown(DASH, DASH);
    }

    @Test
    void aSteadyValueLivesAsLongAsItsAssetSendsRecords() throws Exception {
        var boiler = new AssetStandIn(kura, "boiler", Map.of("load", 7), true, valuesNode(Map.of("lifetime", "500ms")));
        boiler.read();
        until(true, () -> values().isEmpty());

        until("7", () -> {
            boiler.read();
            return values().get("boiler.load");
        });
    }

    @Test
    void textFieldsFollowThePayloadRules() throws Exception {
        Wire wire = valuesNode(Map.of("prefix", "plc"));
        wire.update(envelope(List.of(
                Map.of("padded", "85\0\0\0", "quoted", "\"OFF\"", "json", "{\"t\":nan,\"list\":[\"Hot\",\"Dry\"]}"))));
        assertEquals("85", values().get("plc.padded"));
        assertEquals("OFF", values().get("plc.quoted"));
        assertEquals("Dry", values().get("plc.json.list.1"));

        wire.update(envelope(List.of(Map.of("json", "{\"list\":[\"Hot\"]}"))));
        assertNull(values().get("plc.json.list.1"));
        wire.update(envelope(List.of(Map.of("json", "", "quoted", "null"))));
        assertEquals(Map.of("plc.padded", "85"), values());
    }

    @Test
    void mistakesShowInTheStatusAndTheRestGoesOn() throws Exception {
        Wire wire = valuesNode(Map.of("prefix", "site"));
        kura.configuration.update("values", Map.of("prefix", "other", "lifetime", "soon"));
        untilStatusHas("\"source\":\"wire component values\",\"message\":\"lifetime = 'soon'");

        wire.update(envelope(List.of(Map.of("essay", "short"))));
        wire.update(envelope(List.of(Map.of("essay", "x".repeat(2000), "load", 7))));
        untilStatusHas("a field was dropped: ");
        untilStatusHas("site.essay");
        assertEquals(Map.of("site.load", "7"), values());

        kura.configuration.update("values", Map.of("lifetime", ""));
        untilStatusHas("\"problems\":[]");
        until(Map.of(), this::values);
        wire.update(envelope(List.of(Map.of("load", 8))));
        assertEquals(Map.of("other.load", "8"), values());
    }

    @Test
    void anAssetsFlagAndTextBecomeAlerts() throws Exception {
        Wire alerts = receiver("oled.wire.OledAlerts", "alerts", Map.of("fields", "Leak, note", "duration", "off"));
        var tank = new AssetStandIn(kura, "tank", Map.of("Leak", true, "note", ""), false, alerts);
        tank.read();
        untilTextHas("Leak");

        kura.shell("oled:clear");
        tank.registers.put("note", "Call\0\0");
        tank.read();
        untilTextHas("Call");
    }

    @Test
    void aDeadPanelGoesIntoTheGraph() throws Exception {
        kura.configuration.update("oled.care", Map.of("probe", "100ms"));
        add("oled.ssd130x", "door", Map.of("bus", "sim", "i2c", "1", "rank", 1));
        untilStatusHas("\"module\":\"WEP012864Q\",\"state\":\"online\"");
        var cloud = new Recorder();
        emitter("oled.wire.OledStatus", "health", Map.of(), cloud);
        String[] fields = {"online", "problems", "door_state", "front_online"};
        until(
                Map.of("online", true, "problems", 0, "door_state", "online", "front_online", true),
                () -> cloud.last(fields));

        call(kura.module("door").orElseThrow(), "plug", false);
        until(
                Map.of("online", false, "problems", 1, "door_state", "offline", "front_online", true),
                () -> cloud.last(fields));
        assertEquals(2, cloud.records.size());
    }

    @Test
    void anAlarmsEventsReachTheGraph() throws Exception {
        var cloud = new Recorder();
        emitter("oled.wire.OledAlarms", "alarms", Map.of(), cloud);
        add("oled.alarm", "hot", Map.of("when", "t > 8", "text", "Hot: {t}"));
        kura.shell("oled:set t 9");
        until(Map.of("name", "hot", "text", "Hot: 9", "state", "raised"), () -> cloud.last("name", "text", "state"));
        kura.shell("oled:acknowledge hot");
        until(Map.of("state", "acknowledged"), () -> cloud.last("state"));
    }

    @Test
    void aTapOnAButtonSetsTheAssetsChannelOfThatName() throws Exception {
        kura.shell("oled:swap front WEP012864Q");
        kura.configuration.update("greeting", Map.of("row.1", "{button boost Heat now}", "row.2", ""));
        add("oled.gt911", "touch", Map.of("bus", "sim", "display", "front"));
        untilStatusHas("\"kind\":\"touch\",\"module\":\"GT911\",\"state\":\"online\"");
        var boiler = new AssetStandIn(kura, "boiler", Map.of("boost", false), false, valuesNode(Map.of()));
        var log = new Recorder();
        emitter("oled.wire.OledTouches", "touches", Map.of("events", "buttons"), boiler);
        emitter("oled.wire.OledTouches", "log", Map.of("events", "buttons"), log);

        // On a busy machine the sensor may not be read during one press.
        Object module = kura.front().orElseThrow();
        until(true, () -> {
            call(module, "press", 64, 32);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            call(module, "release");
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            return boiler.registers.get("boost");
        });
        until(
                Map.of("display", "front", "type", "tap", "button", "boost", "boost", true),
                () -> log.last("display", "type", "button", "boost"));
    }
}
