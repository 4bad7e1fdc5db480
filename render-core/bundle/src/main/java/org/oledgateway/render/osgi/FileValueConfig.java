package org.oledgateway.render.osgi;

import org.oledgateway.render.values.system.FileValue;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes the keys that {@link FileValue} reads, for forms such as Kura's. */
@ObjectClassDefinition(
        id = FileValue.FACTORY_PID,
        name = "OLED value from a file",
        description = "Makes the first line of a file, such as a sensor's in sysfs, a live value.")
public @interface FileValueConfig {
    @AttributeDefinition(name = "Name", description = "The value's key: screens show it as {NAME}.", required = false)
    String name();

    @AttributeDefinition(
            name = "File",
            description = "A regular file, such as /sys/class/hwmon/hwmon0/temp1_input."
                    + " A * stands for the part of a name that changes from boot to boot.")
    String file();

    @AttributeDefinition(
            name = "Period",
            description = "How often it is read while a screen uses it, such as 500ms or 1m. Empty means 1s.",
            required = false)
    String period();
}
