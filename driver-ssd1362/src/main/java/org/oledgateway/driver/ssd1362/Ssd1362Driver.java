package org.oledgateway.driver.ssd1362;

import java.util.List;
import java.util.Map;
import org.oledgateway.bus.Bus;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Setup;
import org.oledgateway.support.device.Catalogue;
import org.oledgateway.support.device.Form;
import org.oledgateway.support.settings.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Lists the modules and reads their configurations. */
@Component(name = Ssd1362Driver.NAME, immediate = true, configurationPolicy = ConfigurationPolicy.IGNORE)
public final class Ssd1362Driver implements Driver {
    static final String PID = "oled.ssd1362";
    static final String NAME = PID + ".driver";

    private static final Form FORM = new Form(Ssd1362Form.class);
    private static final Catalogue<Model> MODELS = new Catalogue<>(
            Model.ALL,
            model -> model.info().name(),
            (model, part) -> model.info().isCalled(part));

    private final List<Bus> buses;

    /** The reference is static, so that the displays are withdrawn and switched off before a bus goes. */
    @Activate
    public Ssd1362Driver(
            @Reference(
                            name = "buses",
                            cardinality = ReferenceCardinality.MULTIPLE,
                            policyOption = ReferencePolicyOption.GREEDY)
                    List<Bus> buses) {
        this.buses = List.copyOf(buses);
    }

    @Override
    public String factoryPid() {
        return PID;
    }

    @Override
    public List<ModuleInfo> modules() {
        return Model.ALL.stream().map(Model::info).toList();
    }

    @Override
    public Setup<DisplaySettings> read(Map<String, ?> properties) {
        var settings = new Settings(properties);
        return FORM.read(
                settings,
                MODELS.nameIn(settings),
                () -> {
                    Model model = MODELS.read(settings);
                    return DisplaySettings.read(properties, model.info(), Ssd1362Panel.read(settings, model, buses));
                },
                Setup::new);
    }
}
