package org.oledgateway.kit.driver;

import java.util.Map;
import org.oledgateway.display.Display;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.kit.form.ConfiguredDevice;

/** One configuration, right or wrong, as its driver reads it. */
public abstract class ConfiguredDisplay extends ConfiguredDevice<DisplaySettings> implements Display {
    protected ConfiguredDisplay(Driver driver, Map<String, Object> properties) {
        super(driver::read, properties);
    }
}
