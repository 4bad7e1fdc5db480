package org.oledgateway.render.device;

import java.util.List;
import java.util.Map;
import org.oledgateway.display.Setup;
import org.oledgateway.touch.TouchSettings;

/** A touch device's settings, and what its driver says of its wiring. */
public record TouchConfig(TouchSettings settings, String wiring, List<String> notes) {
    /** This calls the driver, so it needs a deadline. */
    public static Setup<TouchConfig> read(Setup<TouchSettings> setup, Map<String, ?> properties) {
        return Setups.convert(setup, properties, own -> {
            return new TouchConfig(
                    own, own.sensor().wiring(), List.copyOf(own.sensor().notes()));
        });
    }
}
