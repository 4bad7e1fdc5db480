package org.oledgateway.render.device;

import java.util.List;
import java.util.Map;
import org.oledgateway.display.Setup;
import org.oledgateway.input.InputSettings;
import org.oledgateway.input.Keypad;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/**
 * The settings of a touch device or a keypad, and what its driver says of its wiring. Reading them calls the driver, so
 * it needs a deadline.
 *
 * @param hardware the driver's sensor or keypad, which equals another that is wired alike
 */
public record InputConfig<S>(S settings, Object hardware, String wiring, List<String> notes) {
    public static Setup<InputConfig<TouchSettings>> ofTouch(Setup<TouchSettings> setup, Map<String, ?> properties) {
        return Setups.convert(setup, properties, own -> {
            Sensor sensor = own.sensor();
            return new InputConfig<>(own, sensor, sensor.wiring(), List.copyOf(sensor.notes()));
        });
    }

    public static Setup<InputConfig<InputSettings>> ofKeys(Setup<InputSettings> setup, Map<String, ?> properties) {
        return Setups.convert(setup, properties, own -> {
            Keypad keypad = own.keypad();
            return new InputConfig<>(own, keypad, keypad.wiring(), List.copyOf(keypad.notes()));
        });
    }
}
