package org.oledgateway.console;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Status;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The file of {@code oled:report}. It is plain text, so that its sender can read all that it tells. */
record Report(BundleContext context, Devices devices, ConfigurationAdmin admin) {
    private static final List<String> PROPERTIES =
            List.of("java.version", "java.vm.name", "java.vendor", "os.name", "os.version", "os.arch");
    private static final int MOST_FILE_BYTES = 4096;

    /** {@code doctor} is that command's answer. */
    String text(String doctor) throws IOException {
        ServiceReference<?> metatype = context.getServiceReference("org.osgi.service.metatype.MetaTypeService");
        var redaction = new Redaction(metatype == null ? Map.of() : Forms.keys(context, metatype));
        Status status = devices.status();
        List<String> sections = new ArrayList<>(List.of(
                section(
                        "oled-gateway report",
                        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString()),
                section("Board", board()),
                section("Versions", versions()),
                section("Status", StatusText.of(status) + "\n\n" + status.toJson()),
                section("Doctor", doctor),
                section("Configurations", configurations(redaction))));
        for (DeviceStatus device : status.devices()) {
            if (device.showing() != null) {
                sections.add(section("Picture of " + device.name(), picture(device.name())));
            }
        }
        return redaction.text(String.join("\n", sections));
    }

    private static String section(String heading, String body) {
        return "== " + heading + "\n" + body.stripTrailing() + "\n";
    }

    private static String board() {
        var table = new Table().row("model", line("/proc/device-tree/model", ""));
        table.row("system", line("/etc/os-release", "PRETTY_NAME="));
        table.row("memory", line("/proc/meminfo", "MemTotal:"));
        table.row("processors", Runtime.getRuntime().availableProcessors());
        PROPERTIES.forEach(key -> table.row(key, System.getProperty(key, "")));
        return table.toString();
    }

    /** What follows {@code start} on the first line of a file that begins so. */
    private static String line(String file, String start) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return new String(in.readNBytes(MOST_FILE_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.substring(start.length())
                            .replaceAll("[\"\\x00]", "")
                            .strip())
                    .findFirst()
                    .orElse("unknown");
        } catch (IOException e) {
            return "unknown";
        }
    }

    private String versions() {
        var table = new Table();
        for (Bundle bundle : context.getBundles()) {
            table.row(
                    String.valueOf(bundle.getSymbolicName()),
                    bundle.getVersion(),
                    bundle.getState() == Bundle.ACTIVE ? "" : "not active");
        }
        return table.toString();
    }

    /** Only the gateway's own: those of other bundles may hold secrets under any key. */
    private String configurations(Redaction redaction) throws IOException {
        Configuration[] found;
        try {
            found = admin.listConfigurations("(|(service.pid=oled.*)(service.factoryPid=oled.*))");
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("the filter is a constant", e);
        }
        List<String> texts = new ArrayList<>();
        for (Configuration configuration : found == null ? new Configuration[0] : found) {
            Dictionary<String, Object> stored = configuration.getProperties();
            Map<String, Object> properties = new HashMap<>();
            Collections.list(stored.keys()).forEach(key -> properties.put(key, stored.get(key)));
            String pid = Objects.requireNonNullElse(configuration.getFactoryPid(), configuration.getPid());
            var settings = new Settings(properties);
            String heading = "# " + pid + (configuration.getFactoryPid() == null ? "" : "-" + settings.name());
            texts.add(Texts.oneLine(heading) + "\n" + String.join("\n", redaction.lines(pid, settings.own())));
        }
        Collections.sort(texts);
        return String.join("\n\n", texts);
    }

    private String picture(String display) {
        Frame frame = devices.picture(display);
        return frame instanceof Cells cells
                ? String.join("\n", cells.lines())
                : frame.pixels().toString();
    }
}
