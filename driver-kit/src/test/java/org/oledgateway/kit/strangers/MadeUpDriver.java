package org.oledgateway.kit.strangers;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.simulator.ModuleModel;
import org.oledgateway.display.Display;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Format;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Panel;
import org.oledgateway.kit.contract.DriverContract;
import org.oledgateway.kit.driver.ConfiguredDisplay;
import org.oledgateway.kit.driver.Modules;
import org.oledgateway.kit.driver.TableDriver;
import org.oledgateway.kit.form.DisplayForm;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.kit.wiring.Connector;
import org.oledgateway.kit.wiring.Interfaces;
import org.oledgateway.support.settings.Settings;

/** The contract for a made-up chip on I2C, to show that the kit and the simulator assume none of ours. */
abstract class MadeUpDriver extends DriverContract implements ModuleModel {
    private static final String PART = "MADE-UP";

    private final Format format;
    private final Interfaces interfaces;

    interface Keys extends DisplayForm {
        String module();

        String i2c();

        String address();

        int i2c_limit();

        String reset();

        String cs();
    }

    MadeUpDriver(Format format, Integer... addresses) {
        this.format = format;
        interfaces = Interfaces.of(Connector.PLAIN_I2C).at(addresses);
    }

    abstract Panel panel(Attachment attachment);

    @Override
    protected Driver driver(List<Bus> buses) {
        return new TableDriver(
                "oled.madeup", Keys.class, List.of(Modules.unbranded(PART, PART, format, 0.2, interfaces)), buses) {
            @Override
            protected Panel panel(Settings settings, ModuleInfo module) {
                return MadeUpDriver.this.panel(attach(settings, PART, interfaces));
            }
        };
    }

    @Override
    protected Display display(Driver driver, Map<String, Object> properties) {
        return new ConfiguredDisplay(driver, properties) {};
    }

    @Override
    protected List<String> wirings() {
        return List.of(
                "module=" + PART + " i2c=1",
                "module=" + PART + " i2c=1 address=" + interfaces.addresses().get(1));
    }

    @Override
    protected List<ModuleModel> models() {
        return List.of(this);
    }

    @Override
    public Set<String> parts() {
        return Set.of(PART);
    }
}
