package org.oledgateway.mqtt;

import com.grack.nanojson.JsonWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.touch.TouchEvent;

/**
 * The messages by which Home Assistant discovers a gateway. Its entities are the same whatever panel is fitted, so that
 * a swap breaks no automation.
 *
 * @param prefix where Home Assistant looks
 * @param topic the gateway's own prefix
 */
record HomeAssistant(String prefix, String topic) {
    /** The state of the first keys device that is not online; else online, or none if there is no such device. */
    private static final String KEYS_STATE =
            "{% set states = value_json.devices | selectattr('kind', 'eq', 'keys') | map(attribute='state') | list %}"
                    + "{{ states | reject('eq', 'online') | first | default('online' if states else 'none') }}";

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
                entity(
                        "binary_sensor",
                        "Alarm",
                        Map.of(
                                "state_topic",
                                status,
                                "device_class",
                                "problem",
                                "value_template",
                                "{{ 'ON' if value_json.get('alarms') else 'OFF' }}",
                                "json_attributes_topic",
                                status,
                                "json_attributes_template",
                                "{{ {'alarms': value_json.get('alarms', [])} | tojson }}")),
                entity(
                        "sensor",
                        "Unacknowledged",
                        Map.of(
                                "state_topic",
                                status,
                                "value_template",
                                "{{ value_json.get('alarms', []) | rejectattr('acknowledged') | list | count }}")),
                entity("notify", "Acknowledge", Map.of("command_topic", topic + Topics.ACKNOWLEDGE)),
                event(
                        "Alarms",
                        Topics.ALARM,
                        "state",
                        Arrays.stream(AlarmEvent.State.values())
                                .map(AlarmEvent.State::word)
                                .toList()),
                entity("notify", "Alert", Map.of("command_topic", topic + Topics.ALERT)),
                entity(
                        "sensor",
                        "Keys",
                        Map.of("state_topic", status, "entity_category", "diagnostic", "value_template", KEYS_STATE)),
                event(
                        "Touch",
                        Topics.TOUCH,
                        "type",
                        Arrays.stream(TouchEvent.Type.values())
                                .map(TouchEvent.Type::word)
                                .toList()),
                event("Change", Topics.CHANGE, "type", List.of("change")),
                event("Dismissal", Topics.DISMISS, "type", List.of("dismiss")));
    }

    private Map.Entry<String, String> event(String name, String subtopic, String typeField, List<String> types) {
        return entity(
                "event",
                name,
                Map.of(
                        "state_topic",
                        topic + subtopic,
                        "event_types",
                        types,
                        "value_template",
                        "{{ dict(value_json, event_type=value_json." + typeField + ") | tojson }}"));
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
