package org.oledgateway.keys;

import java.util.List;
import java.util.Map;
import org.oledgateway.bus.input.InputBus;
import org.oledgateway.display.Setup;
import org.oledgateway.input.Input;
import org.oledgateway.input.InputSettings;
import org.oledgateway.kit.form.ConfiguredDevice;
import org.oledgateway.kit.form.Form;
import org.oledgateway.support.settings.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/** One configuration, right or wrong. */
@Component(name = KeysInput.PID, immediate = true, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = KeysForm.class, factory = true)
public final class KeysInput extends ConfiguredDevice<InputSettings> implements Input {
    static final String PID = "oled.keys";

    private static final Form FORM = new Form(KeysForm.class);

    /** The reference is static, so that the device is withdrawn before a bus goes. */
    @Activate
    public KeysInput(
            @Reference(
                            name = "buses",
                            cardinality = ReferenceCardinality.MULTIPLE,
                            policyOption = ReferencePolicyOption.GREEDY)
                    List<InputBus> buses,
            Map<String, Object> properties) {
        super(changed -> read(new Settings(changed), List.copyOf(buses)), properties);
    }

    private static Setup<InputSettings> read(Settings settings, List<InputBus> buses) {
        return FORM.read(
                settings,
                settings.has("device") ? "evdev" : "GPIO",
                () -> new InputSettings(
                        settings.text("display")
                                .map(display -> Settings.checkName("display", display))
                                .orElse(null),
                        KeypadReader.read(settings, BusChoice.read(settings, buses))));
    }
}
