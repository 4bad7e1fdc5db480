package org.oledgateway.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.oledgateway.bus.Bus.Finding;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Problem;
import org.oledgateway.control.Status;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Format;

/** The report of {@code oled:doctor}. It says FIX only of what is configured, and of the nodes which that needs. */
record Doctor(Status status, List<Driver> drivers, ConfigurationFiles files) {
    private static final String NOTHING_CONFIGURED = "No device is configured, and no module answers on I2C. One on SPI"
            + " or a parallel bus cannot be detected: oled:modules PART prints a file to start from.";

    String report(BusSurvey survey) {
        var table = new Table();
        for (Finding finding : survey.findings()) {
            String verdict = finding.usable() ? "ok" : isNeeded(finding.subject()) ? "FIX" : "unused";
            table.row(verdict, finding.subject(), finding.detail());
        }
        for (DeviceStatus device : status.devices()) {
            addDevice(table, device, survey.hint(device));
        }
        for (Problem problem : status.problems()) {
            table.row("FIX", problem.source(), problem.message());
            files.of(problem).ifPresent(file -> table.remark("Its settings are in " + file));
        }
        List<String> sections = new ArrayList<>(List.of(table.toString()));
        List<String> offers = new UnconfiguredModules(status.devices(), drivers, files).describe(survey.findings());
        sections.addAll(offers.isEmpty() && status.devices().isEmpty() ? List.of(NOTHING_CONFIGURED) : offers);
        sections.add(whatToLookAt());
        return String.join("\n\n", sections).strip();
    }

    /** The bus takes a wrong picture as readily as a right one, so the last check is the user's. */
    private String whatToLookAt() {
        var table = new Table();
        for (DeviceStatus device : status.devices()) {
            DeviceStatus.Showing showing = device.showing();
            String name = device.name().contains(" ") ? "'" + device.name() + "'" : device.name();
            String pattern = "oled:pattern --display " + name;
            if (device.problem() == null && showing != null) {
                table.row(pattern + " border", "a line along all four edges");
                table.row(pattern + " orientation", "an upright F at the top left");
                if (showing.settings().panel().format() instanceof Format.Matrix) {
                    table.row(pattern + " ruler", "which columns the glass shows, if the border lacks a side");
                }
            } else if (device.problem() == null && device.kind() == DeviceStatus.Kind.TOUCH) {
                table.row("oled:calibrate " + name, "three crosses to tap, which set its axes");
            }
        }
        String checks = table.toString();
        return checks.isEmpty()
                ? ""
                : "Now look at the glass, which the gateway cannot see:\n" + checks
                        + "\noled:clear ends a pattern. To ask for help, send the file of oled:report FILE.";
    }

    /** Whether {@code text} holds this node's path, and not merely a longer one such as /dev/i2c-10 for /dev/i2c-1. */
    static boolean names(String text, String node) {
        return Pattern.compile(Pattern.quote(node) + "(?!\\d)").matcher(text).find();
    }

    private void addDevice(Table table, DeviceStatus device, Optional<String> hint) {
        String problem = device.problem();
        table.row(
                problem == null ? "ok" : "FIX",
                StatusText.word(device.kind()) + " " + device.name(),
                StatusText.word(device.state()) + ": " + (problem == null ? device.wiring() : problem));
        device.notes().forEach(table::remark);
        hint.ifPresent(table::remark);
        DeviceStatus.Showing showing = device.showing();
        if (showing != null && showing.settings().inverted()) {
            ModuleText.warningAbout("invert", showing.settings().module()).ifPresent(table::remark);
        }
        if (problem != null || hint.isPresent() || !device.notes().isEmpty()) {
            files.of(device).ifPresent(file -> table.remark("Its settings are in " + file));
        }
    }

    /** A problem also lists nodes that merely exist, so there only the part before the remedy counts. */
    private boolean isNeeded(String node) {
        if (node.equals(BusSurvey.ALL_BUSES)) {
            return !status.devices().isEmpty();
        }
        return status.devices().stream().anyMatch(device -> {
            String problem = device.problem();
            return names(device.wiring(), node) || (problem != null && names(problem.split(";", 2)[0], node));
        });
    }
}
