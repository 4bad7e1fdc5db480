package org.oledgateway.control;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.display.DisplaySettings;

/**
 * The gateway's health: displays by name, then the other devices, and whatever else is wrong.
 *
 * @param alarms in the order in which they are shown. They concern the plant, so they are not among the problems
 */
public record Status(List<DeviceStatus> devices, List<Problem> problems, List<Alarm> alarms) {
    /** With no alarm. */
    public Status(List<DeviceStatus> devices, List<Problem> problems) {
        this(devices, problems, List.of());
    }
    /** On one line, as the console, HTTP and MQTT give it. */
    public String toJson() {
        JsonStringWriter json = JsonWriter.string().object().array("devices");
        devices.forEach(device -> write(json, device));
        json.end().array("problems");
        for (Problem problem : problems) {
            json.object()
                    .value("source", problem.source())
                    .value("message", problem.message())
                    .end();
        }
        if (alarms.isEmpty()) {
            // Scripts compare the end of a healthy status with a fixed text.
            return json.end().end().done();
        }
        json.end().array("alarms");
        for (Alarm alarm : alarms) {
            json.object()
                    .value("name", alarm.name())
                    .value("text", alarm.text())
                    .value("priority", alarm.priority())
                    .value("since", Objects.toString(alarm.since(), null))
                    .value("active", alarm.active())
                    .value("acknowledged", alarm.acknowledged())
                    .end();
        }
        return json.end().end().done();
    }

    private static void write(JsonStringWriter json, DeviceStatus device) {
        json.object()
                .value("name", device.name())
                .value("kind", word(device.kind()))
                .value("module", device.module())
                .value("state", word(device.state()))
                .value("active", device.active())
                .value("problem", device.problem())
                .value("since", device.since().truncatedTo(ChronoUnit.SECONDS).toString())
                .value("wiring", device.wiring())
                .array("notes", device.notes())
                .value("errors", device.counters().errors())
                .value("recoveries", device.counters().recoveries())
                .value("frames", device.counters().frames())
                .value(
                        "busMicros",
                        TimeUnit.MICROSECONDS.convert(device.counters().busTime()));
        DeviceStatus.Showing showing = device.showing();
        if (showing != null) {
            DisplaySettings settings = showing.settings();
            json.value("presence", settings.panel().confirmsPresence() ? "confirmed" : "unconfirmed")
                    .value("width", settings.pictureFormat().width())
                    .value("height", settings.pictureFormat().height())
                    .value("rotation", settings.rotation())
                    .value("rank", settings.rank())
                    .value("power", word(showing.power()))
                    .value("contrast", settings.module().contrast() == null ? null : (Number) showing.contrast());
        }
        json.end();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
