package org.oledgateway.mqtt;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import java.util.Locale;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.oledgateway.mqtt.StandIn.Handler;
import org.oledgateway.mqtt.StandIn.Property;

/** The raw topics and payloads of each family of devices, written apart from the recipes that are to fit them. */
enum Family {
    ZIGBEE2MQTT {
        @Override
        void play(StandIn device) throws MqttException {
            Property state = device.property("OFF", "ON|OFF");
            Property level = device.property("100", "\\d+");
            Handler report = any -> device.send(
                    "zigbee2mqtt/lamp",
                    "{\"brightness\":" + level.get() + ",\"linkquality\":87,\"state\":\"" + state.get() + "\"}");
            device.on("zigbee2mqtt/lamp/set/state", wanted -> report.take(state.set(wanted)));
            device.on("zigbee2mqtt/lamp/set/brightness", wanted -> report.take(level.set(wanted)));
            device.on("zigbee2mqtt/lamp/get", fields -> {
                if (JsonParser.object().from(fields).has("state")) {
                    report.take(fields);
                }
            });
            device.announce("zigbee2mqtt/lamp/availability", "{\"state\":\"online\"}", "{\"state\":\"offline\"}");
        }
    },
    TASMOTA {
        @Override
        void play(StandIn device) throws MqttException {
            Property power = device.property("OFF", "ON|OFF");
            device.on(
                    "cmnd/plug/POWER",
                    wanted -> device.send("stat/plug/RESULT", "{\"POWER\":\"" + power.set(wanted) + "\"}"));
            device.on(
                    "cmnd/plug/State",
                    any -> device.send(
                            "stat/plug/RESULT",
                            "{\"Uptime\":\"0T01:02:03\",\"POWER\":\"" + power.get() + "\",\"Wifi\":{\"RSSI\":76}}"));
            device.on("cmnd/plug/Restart", kind -> {
                if (kind.equals("1")) {
                    device.send("stat/plug/RESULT", "{\"Restart\":\"Restarting\"}");
                    device.setOnline(false);
                }
            });
            device.announce("tele/plug/LWT", "Online", "Offline");
        }
    },
    SHELLY {
        @Override
        void play(StandIn device) throws MqttException {
            Property output = device.property("false", "true|false");
            Handler report = state -> device.send(
                    "shelly/status/switch:0",
                    "{\"id\":0,\"source\":\"MQTT\",\"output\":" + state + ",\"temperature\":{\"tC\":41.2}}");
            device.on("shelly/rpc", text -> {
                JsonObject call = JsonParser.object().from(text);
                JsonObject params = call.getObject("params");
                if (call.getString("method").equals("Switch.Set")
                        && call.isString("src")
                        && params.getInt("id", -1) == 0
                        && params.isBoolean("on")) {
                    report.take(output.set(params.get("on").toString()));
                }
            });
            device.on("shelly/command", word -> {
                if (word.equals("status_update")) {
                    report.take(output.get());
                }
            });
            device.announce("shelly/online", "true", "false");
        }
    },
    ESPHOME {
        @Override
        void play(StandIn device) throws MqttException {
            retained(device, "sauna/switch/heater/state", "sauna/switch/heater/command", "OFF", "ON|OFF");
            Property target = device.property("70", "[\\d.]+");
            device.retain("sauna/number/target/state", "70.000000");
            device.on(
                    "sauna/number/target/command",
                    wanted -> device.retain(
                            "sauna/number/target/state",
                            String.format(Locale.ROOT, "%f", Double.parseDouble(target.set(wanted)))));
            device.announce("sauna/status", "online", "offline");
        }
    },
    VICTRON {
        @Override
        void play(StandIn device) throws MqttException {
            String path = "/c0619ab1/vebus/276/Ac/ActiveIn/CurrentLimit";
            Property limit = device.property("16.0", "[\\d.]+");
            Handler report = amperes -> device.send("N" + path, "{\"value\":" + amperes + "}");
            device.on("R/c0619ab1/keepalive", any -> report.take(limit.get()));
            device.on("W" + path, text -> {
                if (JsonParser.object().from(text).get("value") instanceof Number amperes) {
                    report.take(limit.set(Double.toString(amperes.doubleValue())));
                }
            });
            device.announce(online -> device.send("N" + path, online ? "{\"value\":" + limit.get() + "}" : ""));
        }
    },
    EVCC {
        @Override
        void play(StandIn device) throws MqttException {
            retained(device, "evcc/loadpoints/1/mode", "evcc/loadpoints/1/mode/set", "off", "off|now|minpv|pv");
            retained(device, "evcc/loadpoints/1/limitSoc", "evcc/loadpoints/1/limitSoc/set", "80", "\\d+");
            device.announce("evcc/status", "online", "offline");
        }
    },
    HOMIE {
        @Override
        void play(StandIn device) throws MqttException {
            retained(device, "homie/5/pump/motor/running", "homie/5/pump/motor/running/set", "false", "true|false");
            retained(device, "homie/5/pump/motor/speed", "homie/5/pump/motor/speed/set", "1", "[1-3]");
            device.announce("homie/5/pump/$state", "ready", "lost");
        }
    };

    abstract void play(StandIn device) throws MqttException;

    /** A retained state, which says nothing when it refuses. */
    private static void retained(StandIn device, String state, String command, String first, String allowed)
            throws MqttException {
        Property property = device.property(first, allowed);
        device.retain(state, first);
        device.on(command, wanted -> {
            if (property.set(wanted).equals(wanted)) {
                device.retain(state, wanted);
            }
        });
    }
}
