package org.oledgateway.driver.ws0010;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of a character module that few users need. */
interface CharacterForm {
    @AttributeDefinition(
            name = "Mode",
            description = "Characters from the chip's font, or free pixels.",
            required = false,
            defaultValue = "module",
            options = {
                @Option(label = "As suits the module", value = "module"),
                @Option(label = "Text", value = "text"),
                @Option(label = "Graphic", value = "graphic")
            })
    String mode();

    @AttributeDefinition(
            name = "Font table",
            description =
                    "The chip's font. Tables 1 and 3 do not work on four data pins. A change may need a power cycle.",
            required = false,
            defaultValue = "0",
            options = {
                @Option(label = "0: English and Japanese", value = "0"),
                @Option(label = "1: Western European I", value = "1"),
                @Option(label = "2: English and Russian", value = "2"),
                @Option(label = "3: Western European II", value = "3")
            })
    String font_table();

    @AttributeDefinition(
            name = "Clock pin (serial)",
            description =
                    "The GPIO line on DB5. Setting it chooses the serial interface, which also needs one data pin (DB7) and the chip select.",
            required = false)
    String clock();

    @AttributeDefinition(
            name = "Chip select pin",
            description = "The GPIO line on the chip select. Empty if that is grounded.",
            required = false)
    String cs();

    @AttributeDefinition(
            name = "Columns",
            description =
                    "For other glass: the characters in a line, up to 40, or 20 in graphic mode. Empty: the module's.",
            required = false,
            min = "4",
            max = "40")
    int columns();

    @AttributeDefinition(
            name = "Slowdown",
            description =
                    "Makes every wait and strobe so many times as long. Raise it if characters are garbled or lost.",
            required = false,
            min = "1",
            max = "10",
            defaultValue = "1")
    int slowdown();
}
