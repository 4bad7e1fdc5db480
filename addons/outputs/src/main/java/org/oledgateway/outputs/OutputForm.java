package org.oledgateway.outputs;

import org.oledgateway.kit.form.DeviceForm;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

@ObjectClassDefinition(
        id = GpioOutput.PID,
        name = "OLED output",
        description = "A lamp or buzzer on a GPIO line. It is no safety device.")
interface OutputForm extends DeviceForm {
    @AttributeDefinition(name = "Pin", description = "The GPIO line that switches it.", required = false)
    String line();

    @AttributeDefinition(
            name = "Condition",
            description = "It is on while this holds, such as oled.unacknowledged > 0, and off while that is unknown.",
            required = false)
    String when();

    @AttributeDefinition(
            name = "Active level",
            description = "The level of the line while it is on.",
            required = false,
            defaultValue = "high",
            options = {@Option(label = "High", value = "high"), @Option(label = "Low", value = "low")})
    String active();

    @AttributeDefinition(
            name = "Blink",
            description = "The time from one flash to the next, such as 1s; off to stay on.",
            required = false,
            defaultValue = "off")
    String blink();
}
