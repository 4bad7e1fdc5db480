package org.oledgateway.web.api;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Status;
import org.oledgateway.web.http.Reply;

/** The status in Prometheus's text format. */
public final class Metrics {
    private final StringBuilder text = new StringBuilder();
    private String family = "";

    private Metrics() {}

    public static Reply of(Status status) {
        var metrics = new Metrics();
        metrics.write(status);
        return Reply.of(
                "text/plain; version=0.0.4; charset=utf-8",
                metrics.text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void write(Status status) {
        // Of two with one name the one that runs comes first, and a series must not be given twice.
        Set<String> named = new HashSet<>();
        List<DeviceStatus> devices = status.devices().stream()
                .filter(device -> named.add(labels(device)))
                .toList();
        each(
                devices,
                "device_up",
                "Whether the device is online.",
                device -> flag(device.state() == DeviceStatus.State.ONLINE));
        begin("device_info", "The device's module.");
        devices.forEach(device -> sample(labels(device) + "," + label("module", device.module()), 1));
        each(
                devices,
                "device_errors_total",
                "Failures since the device was configured.",
                device -> device.counters().errors());
        each(
                devices,
                "device_recoveries_total",
                "Times that the device has come back.",
                device -> device.counters().recoveries());
        each(
                devices,
                "device_frames_total",
                "Pictures sent, reports read or levels set.",
                device -> device.counters().frames());
        each(
                devices,
                "device_bus_seconds_total",
                "Time spent in transfers.",
                device -> device.counters().busTime().toNanos() / 1e9);

        List<DeviceStatus> displays =
                devices.stream().filter(device -> device.showing() != null).toList();
        each(displays, "display_active", "Whether it is the active display.", display -> flag(display.active()));
        begin("display_power", "Whether the display is in this state.");
        for (DeviceStatus display : displays) {
            for (DeviceStatus.Power power : DeviceStatus.Power.values()) {
                sample(
                        labels(display) + "," + label("state", word(power)),
                        flag(Objects.requireNonNull(display.showing()).power() == power));
            }
        }

        begin("problems", "Problems in the status, apart from those of devices.");
        sample("", status.problems().size());
        begin("alarms_active", "Alarms whose cause lasts.");
        sample("", status.alarms().stream().filter(Alarm::active).count());
        begin("alarms_unacknowledged", "Alarms that wait to be acknowledged.");
        sample(
                "",
                status.alarms().stream().filter(alarm -> !alarm.acknowledged()).count());
    }

    private void each(List<DeviceStatus> devices, String name, String help, Function<DeviceStatus, Number> value) {
        begin(name, help);
        devices.forEach(device -> sample(labels(device), value.apply(device)));
    }

    private void begin(String name, String help) {
        family = "oled_" + name;
        text.append("# HELP " + family + " " + help + "\n");
        text.append("# TYPE " + family + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
    }

    private void sample(String labels, Number value) {
        text.append(family + (labels.isEmpty() ? "" : "{" + labels + "}") + " " + value + "\n");
    }

    private static String labels(DeviceStatus device) {
        return label("name", device.name()) + "," + label("kind", word(device.kind()));
    }

    private static String label(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static int flag(boolean holds) {
        return holds ? 1 : 0;
    }
}
