package org.oledgateway.kura.wires;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Problem;
import org.oledgateway.control.Status;
import org.oledgateway.support.values.ValueKeys;

/**
 * The status as the fields of one record.
 *
 * @param gist what must differ for it to be news. It leaves out the wording of problems, which may hold a counter
 */
record StatusRecord(Map<String, Object> fields, List<String> gist) {
    private static final int MOST_LISTED_PROBLEMS = 10;

    static StatusRecord of(Status status) {
        Map<String, Object> fields = new LinkedHashMap<>();
        List<String> gist = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        boolean allOnline = !status.devices().isEmpty();
        for (DeviceStatus device : status.devices()) {
            boolean online = device.state() == DeviceStatus.State.ONLINE;
            String stem = stem(device, fields);
            fields.put(stem + "_online", online);
            fields.put(stem + "_state", word(device.state()));
            fields.put(stem + "_problem", Objects.requireNonNullElse(device.problem(), ""));
            if (device.problem() != null) {
                problems.add(device.name() + ": " + device.problem());
            }
            gist.add(stem + " " + device.state() + " " + (device.problem() != null));
            allOnline &= online;
        }
        for (Problem problem : status.problems()) {
            problems.add(problem.source() + ": " + problem.message());
            gist.add(problem.source());
        }
        status.alarms().forEach(alarm -> gist.add(alarm.name() + " " + alarm.active() + " " + alarm.acknowledged()));
        fields.put("alarms", status.alarms().size());
        fields.put("unacknowledged", (int)
                status.alarms().stream().filter(alarm -> !alarm.acknowledged()).count());
        fields.put("online", allOnline);
        fields.put("problems", problems.size());
        fields.put("problem", String.join("; ", problems.subList(0, Math.min(problems.size(), MOST_LISTED_PROBLEMS))));
        return new StatusRecord(fields, gist);
    }

    /** A display comes first in the status and keeps its name; touch or keys of the same name get their kind added. */
    private static String stem(DeviceStatus device, Map<String, Object> fields) {
        String name = ValueKeys.from(device.name());
        return fields.containsKey(name + "_state") ? name + "_" + word(device.kind()) : name;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
