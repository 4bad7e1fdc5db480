package org.oledgateway.driver.ssd130x;

import java.util.Map;
import org.oledgateway.display.Display;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Setup;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** One configuration, right or wrong. */
@Component(name = Ssd130xDriver.PID, immediate = true, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Ssd130xForm.class, factory = true)
public final class Ssd130xDisplay implements Display {
    private final Driver driver;
    private volatile Setup<DisplaySettings> setup;

    @Activate
    public Ssd130xDisplay(
            @Reference(name = "driver", target = "(component.name=" + Ssd130xDriver.NAME + ")") Driver driver,
            Map<String, Object> properties) {
        this.driver = driver;
        setup = driver.read(properties);
    }

    @Modified
    void modified(Map<String, Object> properties) {
        setup = driver.read(properties);
    }

    @Override
    public Setup<DisplaySettings> setup() {
        return setup;
    }
}
