package org.oledgateway.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.Bus;
import org.oledgateway.control.Devices;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.TouchSettings;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The commands for a panel's first hour, and for asking for help. */
@Component(
        service = CheckCommands.class,
        property = {
            "osgi.command.scope=oled",
            "osgi.command.function=doctor",
            "osgi.command.function=calibrate",
            "osgi.command.function=report"
        })
public final class CheckCommands {
    private static final String DOCTOR =
            "oled:doctor: checks the buses and devices, says what to fix and where, and prints the file for a module that"
                    + " answers but is not configured";
    private static final String CALIBRATE =
            "oled:calibrate NAME: shows three crosses in turn, waits up to 30 s for a tap"
                    + " on each, and stores the axes of that touch device";
    private static final String REPORT = "oled:report FILE: writes a text file for a bug report, with versions, board,"
            + " status, doctor, pictures, and the configurations without their secrets";

    private final Devices devices;
    private final Checkup checkup;
    private final Report report;

    @Activate
    public CheckCommands(
            BundleContext context,
            @Reference Devices devices,
            @Reference ConfigurationAdmin admin,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Bus> buses) {
        this.devices = devices;
        checkup = new Checkup(context, devices, buses);
        report = new Report(context, devices, admin);
    }

    @Descriptor(DOCTOR)
    public @Nullable String doctor(String... words) {
        return Command.answer(DOCTOR, words, arguments -> checkup.run());
    }

    @Descriptor(CALIBRATE)
    public @Nullable String calibrate(String... words) {
        return Command.answer(CALIBRATE, words, arguments -> {
            TouchSettings touch = devices.calibrate(arguments.word(0));
            return "The axes are swap.axes = " + touch.swapAxes() + ", mirror.x = " + touch.mirrorX() + ", mirror.y = "
                    + touch.mirrorY();
        });
    }

    @Descriptor(REPORT)
    public @Nullable String report(String... words) {
        return Command.answer(REPORT, words, arguments -> {
            Path file = arguments.path(0);
            byte[] text = report.text(checkup.run()).getBytes(StandardCharsets.UTF_8);
            try {
                Files.write(file, text);
            } catch (IOException e) {
                throw new IOException("cannot write " + file + ": " + Texts.reason(e), e);
            }
            return "Wrote " + file + ". Read it before you send it: it has what the panels show";
        });
    }
}
