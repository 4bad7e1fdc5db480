package org.oledgateway.console;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Problem;
import org.oledgateway.control.Status;
import org.oledgateway.control.Wear;
import org.oledgateway.support.settings.Texts;

/** Health and wear in words. */
final class StatusText {
    private StatusText() {}

    static String of(Status status) {
        var table = new Table().row("DEVICE", "KIND", "MODULE", "STATE", "SINCE");
        for (DeviceStatus device : status.devices()) {
            DeviceStatus.Counters counters = device.counters();
            table.row(
                    device.name(),
                    word(device.kind()),
                    device.module(),
                    state(device),
                    device.since().truncatedTo(ChronoUnit.SECONDS));
            if (device.state() != DeviceStatus.State.INVALID) {
                table.remark(device.wiring());
                table.remark("errors " + counters.errors() + ", recoveries " + counters.recoveries() + ", frames "
                        + counters.frames() + ", bus time " + time(counters.busTime()));
            }
            device.notes().forEach(table::remark);
            Optional.ofNullable(device.problem()).ifPresent(problem -> table.remark("problem: " + problem));
        }
        String devices = status.devices().isEmpty()
                ? "No device is configured. oled:modules PART prints a configuration to start from"
                : table.toString();
        List<String> lines = new ArrayList<>(List.of(devices));
        status.problems().forEach(problem -> lines.add(of(problem)));
        status.alarms()
                .forEach(alarm -> lines.add(
                        Texts.oneLine("alarm: " + alarm.name() + " (" + state(alarm) + "): " + alarm.text())));
        return String.join("\n", lines);
    }

    static String state(Alarm alarm) {
        return (alarm.active() ? "active, " : "ended, ") + (alarm.acknowledged() ? "acknowledged" : "unacknowledged");
    }

    static String of(Problem problem) {
        return Texts.oneLine("problem: " + problem.source() + ": " + problem.message());
    }

    static String of(Wear wear) {
        Duration rated = wear.ratedLife();
        String share = rated == null
                ? "This module has no rated life."
                : String.format(
                        Locale.ROOT,
                        "Estimate: %.3f %% of the rated life of %d h.",
                        100 * wear.shareOfLife().orElseThrow(),
                        rated.toHours());
        return "On for " + time(wear.recorded()) + ". The worst pixel, at " + wear.worstX() + "," + wear.worstY()
                + ", has " + time(wear.worst()) + " of wear.\n" + share
                + "\nModel: lit time x level x contrast relative to the vendor's, linear,"
                + "\nwithout temperature. The map is scaled to the worst pixel.";
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String state(DeviceStatus device) {
        DeviceStatus.Showing showing = device.showing();
        boolean unlit = showing != null
                && device.state() == DeviceStatus.State.ONLINE
                && showing.power() != DeviceStatus.Power.ON;
        return word(device.state())
                + (device.active() ? ", active" : "")
                + (unlit && showing != null ? ", " + word(showing.power()) : "");
    }

    private static String time(Duration time) {
        if (time.toHours() > 0) {
            return String.format(Locale.ROOT, "%.1f h", time.toSeconds() / 3600.0);
        }
        return time.toSeconds() >= 10 ? time.toSeconds() + " s" : time.toMillis() + " ms";
    }
}
