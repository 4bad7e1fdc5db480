package org.oledgateway.render.device;

import java.util.List;
import java.util.Map;
import org.oledgateway.display.Setup;
import org.oledgateway.input.InputSettings;

/** An input's settings, and what its driver says of its wiring. */
public record KeypadConfig(InputSettings settings, String wiring, List<String> notes) {
    /** This calls the driver, so it needs a deadline. */
    public static Setup<KeypadConfig> read(Setup<InputSettings> setup, Map<String, ?> properties) {
        return Setups.convert(setup, properties, own -> {
            return new KeypadConfig(
                    own, own.keypad().wiring(), List.copyOf(own.keypad().notes()));
        });
    }
}
