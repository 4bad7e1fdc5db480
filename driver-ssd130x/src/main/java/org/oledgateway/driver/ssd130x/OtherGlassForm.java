package org.oledgateway.driver.ssd130x;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys for a panel or a bus that the defaults do not suit. */
interface OtherGlassForm {
    @AttributeDefinition(
            name = "I2C transfer limit",
            description =
                    "The most bytes for which one transfer may hold a shared bus; 44 take 1 ms at 400 kHz. Empty: a whole frame.",
            required = false,
            min = "8",
            max = "8192")
    int i2c_limit();

    /** Text with no default, since Kura stores every boolean, and an SPI display refuses the keys of I2C. */
    @AttributeDefinition(
            name = "Join I2C writes",
            description =
                    "false sends each write by itself, for a picture that is garbled with no error. Empty: they are joined by repeated starts.",
            required = false)
    String i2c_join();

    @AttributeDefinition(
            name = "Width",
            description = "For other glass: its width in pixels. Empty: the module's.",
            required = false,
            min = "16",
            max = "128")
    int width();

    @AttributeDefinition(
            name = "Height",
            description = "For other glass: its height in pixels. Empty: the module's.",
            required = false,
            min = "16",
            max = "64")
    int height();

    @AttributeDefinition(
            name = "Column offset",
            description = "For other glass: the pixel column of RAM at its left edge. Empty: the module's.",
            required = false,
            min = "0",
            max = "116")
    int column_offset();

    @AttributeDefinition(
            name = "COM wiring",
            description = "For other glass: how its rows hang on the chip. Change it if rows interlace.",
            required = false,
            defaultValue = "module",
            options = {
                @Option(label = "As the module has it", value = "module"),
                @Option(label = "Sequential", value = "sequential"),
                @Option(label = "Alternating", value = "alternating"),
                @Option(label = "Sequential, sides swapped", value = "sequential-swapped"),
                @Option(label = "Alternating, sides swapped", value = "alternating-swapped")
            })
    String com_pins();
}
