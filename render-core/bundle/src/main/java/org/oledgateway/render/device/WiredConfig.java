package org.oledgateway.render.device;

import java.util.List;
import java.util.Map;
import org.oledgateway.display.Setup;
import org.oledgateway.input.InputSettings;
import org.oledgateway.input.Keypad;
import org.oledgateway.output.Lamp;
import org.oledgateway.output.OutputSettings;
import org.oledgateway.render.values.expression.ConditionParser;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/**
 * The settings of a touch device, a keypad or an output, and what its driver says of its wiring. Reading them calls the driver, so
 * it needs a deadline.
 *
 * @param hardware the driver's sensor, keypad or lamp, which equals another that is wired alike
 */
public record WiredConfig<S>(S settings, Object hardware, String wiring, List<String> notes) {
    public static Setup<WiredConfig<TouchSettings>> ofTouch(Setup<TouchSettings> setup, Map<String, ?> properties) {
        return Setups.convert(setup, properties, own -> {
            Sensor sensor = own.sensor();
            return new WiredConfig<>(own, sensor, sensor.wiring(), List.copyOf(sensor.notes()));
        });
    }

    public static Setup<WiredConfig<InputSettings>> ofKeys(Setup<InputSettings> setup, Map<String, ?> properties) {
        return Setups.convert(setup, properties, own -> {
            Keypad keypad = own.keypad();
            return new WiredConfig<>(own, keypad, keypad.wiring(), List.copyOf(keypad.notes()));
        });
    }

    /** The driver cannot read the condition, so a mistake in that is found here. */
    public static Setup<WiredConfig<OutputSettings>> ofOutput(Setup<OutputSettings> setup, Map<String, ?> properties) {
        OutputSettings settings = setup.settings();
        try {
            if (settings != null) {
                ConditionParser.parse(new Cursor(settings.when()));
            }
        } catch (IllegalArgumentException e) {
            return new Setup<>(setup.name(), setup.module(), null, "when: " + Texts.reason(e));
        }
        return Setups.convert(setup, properties, own -> {
            Lamp lamp = own.lamp();
            return new WiredConfig<>(own, lamp, lamp.wiring(), List.copyOf(lamp.notes()));
        });
    }
}
