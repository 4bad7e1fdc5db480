package org.oledgateway.render.osgi;

import org.oledgateway.render.values.SettingSpec;
import org.oledgateway.render.values.system.FileValue;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes the keys that {@link FileValue} and {@link SettingSpec} read, for forms such as Kura's. */
@ObjectClassDefinition(
        id = FileValue.FACTORY_PID,
        name = "OLED value or setting",
        description =
                "Makes the first line of a file, such as a sensor's in sysfs, a live value. With no file, it is a setting of the gateway's own.")
public @interface FileValueConfig {
    @AttributeDefinition(name = "Name", description = "The value's key: screens show it as {NAME}.", required = false)
    String name();

    @AttributeDefinition(
            name = "File",
            description = "A regular file, such as /sys/class/hwmon/hwmon0/temp1_input."
                    + " A * stands for the part of a name that changes from boot to boot.",
            required = false)
    String file();

    @AttributeDefinition(
            name = "Period",
            description = "How often it is read while a screen uses it, such as 500ms or 1m. Empty means 1s.",
            required = false)
    String period();

    @AttributeDefinition(
            name = "Default",
            description = "With no file: the value until somebody sets another.",
            required = false)
    String $default();

    @AttributeDefinition(name = "Keep", description = "With no file: the value outlasts a restart.", required = false)
    boolean keep();
}
