package org.oledgateway.mqtt;

import com.grack.nanojson.JsonWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.oledgateway.touch.TouchEvent;

/**
 * The messages by which Home Assistant discovers a gateway. Its entities are the same whatever panel is fitted, so that
 * a swap breaks no automation.
 *
 * @param prefix where Home Assistant looks
 * @param topic the gateway's own prefix
 */
record HomeAssistant(String prefix, String topic) {
    /** The payloads by topic, to be retained. */
    Map<String, String> announcements() {
        String status = topic + Topics.STATUS;
        return Map.ofEntries(
                entity(
                        "binary_sensor",
                        "Problem",
                        Map.of(
                                "state_topic", status,
                                "device_class", "problem",
                                "value_template",
                                        "{{ 'ON' if value_json.problems or value_json.devices | selectattr('problem') | list else 'OFF' }}")),
                entity(
                        "sensor",
                        "Display",
                        Map.of(
                                "state_topic",
                                status,
                                "value_template",
                                "{{ value_json.devices | selectattr('active') | map(attribute='name') | first | default('none') }}")),
                entity("notify", "Alert", Map.of("command_topic", topic + Topics.ALERT)),
                entity(
                        "event",
                        "Touch",
                        Map.of(
                                "state_topic",
                                topic + Topics.TOUCH,
                                "event_types",
                                Arrays.stream(TouchEvent.Type.values())
                                        .map(TouchEvent.Type::word)
                                        .toList(),
                                "value_template",
                                "{{ dict(value_json, event_type=value_json.type) | tojson }}")));
    }

    private Map.Entry<String, String> entity(String platform, String name, Map<String, Object> own) {
        String device = Machine.digest(topic);
        String object = name.toLowerCase(Locale.ROOT);
        Map<String, Object> config = new TreeMap<>(own);
        config.put("name", name);
        config.put("unique_id", device + "_" + object);
        config.put(
                "device",
                new TreeMap<>(Map.of("identifiers", List.of(device), "name", topic, "model", "oled-gateway")));
        config.put("availability_topic", topic + Topics.STATUS);
        config.put("availability_template", "{{ 'online' if value_json.online else 'offline' }}");
        return Map.entry(String.join("/", prefix, platform, device, object, "config"), JsonWriter.string(config));
    }
}
