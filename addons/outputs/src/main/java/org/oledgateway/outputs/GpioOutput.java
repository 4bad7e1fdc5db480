package org.oledgateway.outputs;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.Wiring;
import org.oledgateway.display.Setup;
import org.oledgateway.kit.form.ConfiguredDevice;
import org.oledgateway.kit.form.Form;
import org.oledgateway.kit.wiring.Attachment;
import org.oledgateway.kit.wiring.PinReader;
import org.oledgateway.kit.wiring.WiringReader;
import org.oledgateway.output.Lamp;
import org.oledgateway.output.Output;
import org.oledgateway.output.OutputSettings;
import org.oledgateway.support.settings.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/** One configuration, right or wrong. */
@Component(name = GpioOutput.PID, immediate = true, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = OutputForm.class, factory = true)
public final class GpioOutput extends ConfiguredDevice<OutputSettings> implements Output {
    static final String PID = "oled.output";

    private static final String PART = "GPIO";
    private static final Duration FASTEST_BLINK = Duration.ofMillis(100);
    private static final Form FORM = new Form(OutputForm.class);

    /** The reference is static, so that the output is switched off before a bus goes. */
    @Activate
    public GpioOutput(
            @Reference(
                            name = "buses",
                            cardinality = ReferenceCardinality.MULTIPLE,
                            policyOption = ReferencePolicyOption.GREEDY)
                    List<Bus> buses,
            Map<String, Object> properties) {
        super(changed -> read(new Settings(changed), List.copyOf(buses)), properties);
    }

    private static Setup<OutputSettings> read(Settings settings, List<Bus> buses) {
        return FORM.read(
                settings,
                PART,
                () -> new OutputSettings(
                        settings.required("when", "a condition, such as oled.unacknowledged > 0"),
                        blink(settings),
                        lamp(settings, buses)));
    }

    private static @Nullable Duration blink(Settings settings) {
        Duration period = settings.duration("blink", "off").orElse(null);
        if (period != null && period.compareTo(FASTEST_BLINK) < 0) {
            throw Settings.wrong("blink", settings.text("blink", ""), "a period of 100ms or more, or off");
        }
        return period;
    }

    private static Lamp lamp(Settings settings, List<Bus> buses) {
        settings.required("line", "the number of the GPIO line that switches it");
        var pins = new PinReader(settings);
        int pin = pins.optional("line").orElseThrow();
        var wiring = new Wiring(
                WiringReader.busName(settings, buses),
                pins.gpio(),
                new Wiring.ViaLine(pin),
                OptionalInt.empty(),
                OptionalInt.empty(),
                pins.otherChips());
        boolean activeLow =
                settings.choice("active", List.of("high", "low"), "high").equals("low");
        return new GpioLamp(new Attachment(buses, settings.name(), PART, wiring, List.of()), pin, activeLow);
    }
}
