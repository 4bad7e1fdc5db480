package org.oledgateway.driver.ssd130x;

import org.oledgateway.kit.form.MatrixForm;
import org.oledgateway.kit.form.ParallelForm;
import org.oledgateway.kit.form.TuningForm;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

@ObjectClassDefinition(
        id = Ssd130xDriver.PID,
        name = "OLED display (SSD1306, SSD1309, SSD1315, SH1106)",
        description = "A monochrome pixel module. Fill in the keys of one interface: I2C, SPI, 6800 or 8080.")
interface Ssd130xForm extends MatrixForm, ParallelForm, OtherGlassForm, TuningForm {
    @AttributeDefinition(
            name = "Module",
            description = "The module's part number.",
            defaultValue = "WEP012864Q",
            options = {
                @Option(label = "WEP012864Q (128x64, touch)", value = "WEP012864Q"),
                @Option(label = "WEO012864G (128x64)", value = "WEO012864G"),
                @Option(label = "REA009616B (96x16)", value = "REA009616B"),
                @Option(label = "Unbranded SSD1306 (128x64)", value = "SSD1306"),
                @Option(label = "Unbranded SSD1306 (128x32)", value = "SSD1306-128x32"),
                @Option(label = "Unbranded SSD1306 (72x40)", value = "SSD1306-72x40"),
                @Option(label = "Unbranded SSD1306 (64x48)", value = "SSD1306-64x48"),
                @Option(label = "Unbranded SSD1306 (64x32)", value = "SSD1306-64x32"),
                @Option(label = "Unbranded SSD1315 (128x64)", value = "SSD1315"),
                @Option(label = "Unbranded SH1106 (128x64)", value = "SH1106")
            })
    String module();

    @AttributeDefinition(
            name = "I2C bus",
            description = "A bus number, such as 1, or a device path. Setting it chooses I2C.",
            required = false)
    String i2c();

    @AttributeDefinition(name = "I2C address", description = "0x3c or 0x3d. Empty: 0x3c.", required = false)
    String address();
}
