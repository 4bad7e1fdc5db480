package org.oledgateway.alarms;

import com.grack.nanojson.JsonWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Values;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.values.ValueKeys;

/** Gives the alarms to screens and conditions, as values that nobody else can set. For one thread at a time. */
final class AlarmValues implements AutoCloseable {
    private static final String STANDING = "oled.alarms";
    private static final String LOG = "oled.alarmlog";
    private static final String UNACKNOWLEDGED = "oled.unacknowledged";
    private static final String ACTIVE = "oled.alarm.";

    private final Values values;
    private final Registration claim;

    /** The payloads by key. One that may have been refused is empty. */
    private Map<String, String> given = new HashMap<>();

    private volatile @Nullable String problem;

    AlarmValues(Values values) {
        this.values = values;
        claim = values.claim(
                Set.of(STANDING, STANDING + ".*", LOG, LOG + ".*", UNACKNOWLEDGED, ACTIVE + "*"),
                request -> request.refuse("read only"));
    }

    static String keyOf(String name) {
        return ACTIVE + ValueKeys.from(name);
    }

    @Nullable
    String problem() {
        return problem;
    }

    /** All changes go in one message, so that no picture shows half of them. */
    void give(Set<String> names, List<Alarm> standing, List<Alarm> log) {
        // The number comes first, since a buzzer depends on it and the room for values may run out.
        Map<String, String> wanted = new LinkedHashMap<>();
        wanted.put(
                UNACKNOWLEDGED,
                Long.toString(
                        standing.stream().filter(alarm -> !alarm.acknowledged()).count()));
        names.forEach(name -> wanted.put(keyOf(name), "false"));
        standing.forEach(alarm -> wanted.put(keyOf(alarm.name()), Boolean.toString(alarm.active())));
        addList(STANDING, standing, wanted);
        addList(LOG, log, wanted);

        Map<String, String> changes = new LinkedHashMap<>(wanted);
        changes.entrySet().removeIf(payload -> payload.getValue().equals(given.get(payload.getKey())));
        given.keySet().stream().filter(key -> !wanted.containsKey(key)).forEach(key -> changes.put(key, ""));
        given = wanted;
        try {
            values.accept(changes, null, Values.Option.STANDING);
            problem = null;
        } catch (IllegalArgumentException e) {
            changes.keySet().forEach(key -> given.replace(key, ""));
            problem = "their values are incomplete: " + Texts.reason(e);
        }
    }

    @Override
    public void close() {
        claim.close();
    }

    private static void addList(String key, List<Alarm> alarms, Map<String, String> payloads) {
        if (alarms.isEmpty()) {
            payloads.put(key, "[]");
        }
        for (int i = 0; i < alarms.size(); i++) {
            Alarm alarm = alarms.get(i);
            String item = key + "." + i + ".";
            payloads.put(item + "name", JsonWriter.string(alarm.name()));
            payloads.put(item + "text", JsonWriter.string(alarm.text()));
            payloads.put(item + "active", Boolean.toString(alarm.active()));
            payloads.put(item + "acknowledged", Boolean.toString(alarm.acknowledged()));
            Optional.ofNullable(alarm.since()).ifPresent(since -> payloads.put(item + "since", since.toString()));
        }
    }
}
