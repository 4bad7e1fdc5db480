package org.oledgateway.render.values.system;

import java.io.File;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.support.values.ValueKeys;

/** Degrees Celsius of the first thermal zone, of the zone of a type, or else of the hwmon device of that name. */
final class Temperatures implements ValueSource {
    private static final String BY_TYPE = "temperature.";

    private final File root;

    Temperatures(File root) {
        this.root = root;
    }

    @Override
    public Set<String> keys() {
        return Set.of("temperature", BY_TYPE + "*");
    }

    @Override
    public @Nullable String read(String key) {
        var zones = new File(root, "sys/class/thermal");
        if (!key.startsWith(BY_TYPE)) {
            return degrees(new File(zones, "thermal_zone0"), "temp");
        }
        String type = key.substring(BY_TYPE.length());
        File zone = find(zones, "type", type);
        if (zone != null) {
            return degrees(zone, "temp");
        }
        File sensor = find(new File(root, "sys/class/hwmon"), "name", type);
        return sensor == null ? null : degrees(sensor, "temp1_input");
    }

    /** Looks anew each time, since devices are numbered in the order in which they appear. */
    private static @Nullable File find(File folder, String attribute, String wanted) {
        for (String name : SmallFiles.names(folder)) {
            var device = new File(folder, name);
            if (!name.startsWith("cooling_device")
                    && ValueKeys.from(SmallFiles.attribute(device, attribute)).equalsIgnoreCase(wanted)) {
                return device;
            }
        }
        return null;
    }

    private static @Nullable String degrees(File device, String attribute) {
        try {
            return Rounded.tenths(Long.parseLong(SmallFiles.attribute(device, attribute)) / 1e3);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
