package org.oledgateway.touch.gt911;

import java.util.List;
import java.util.Map;
import org.oledgateway.bus.Bus;
import org.oledgateway.display.Setup;
import org.oledgateway.kit.form.ConfiguredDevice;
import org.oledgateway.kit.form.Form;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.kit.wiring.Connector;
import org.oledgateway.kit.wiring.Interfaces;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.touch.Touch;
import org.oledgateway.touch.TouchSettings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/** One configuration, right or wrong. */
@Component(name = Gt911Touch.PID, immediate = true, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Gt911Form.class, factory = true)
public final class Gt911Touch extends ConfiguredDevice<TouchSettings> implements Touch {
    static final String PID = "oled.gt911";

    private static final String PART = "GT911";
    private static final Form FORM = new Form(Gt911Form.class);
    private static final Interfaces INTERFACES =
            Interfaces.of(Connector.TOUCH).at(AddressSearch.IF_INT_LOW, AddressSearch.IF_INT_HIGH);

    /** The reference is static, so that the device is withdrawn before a bus goes. */
    @Activate
    public Gt911Touch(
            @Reference(
                            name = "buses",
                            cardinality = ReferenceCardinality.MULTIPLE,
                            policyOption = ReferencePolicyOption.GREEDY)
                    List<Bus> buses,
            Map<String, Object> properties) {
        super(changed -> read(new Settings(changed), List.copyOf(buses)), properties);
    }

    private static Setup<TouchSettings> read(Settings settings, List<Bus> buses) {
        return FORM.read(settings, PART, () -> {
            String display = Settings.checkName("display", settings.text("display", settings.name()));
            return new TouchSettings(
                    display,
                    new Gt911Sensor(Attachment.read(settings, buses, display, PART, INTERFACES)),
                    settings.flag("swap.axes", false),
                    settings.flag("mirror.x", false),
                    settings.flag("mirror.y", false));
        });
    }
}
