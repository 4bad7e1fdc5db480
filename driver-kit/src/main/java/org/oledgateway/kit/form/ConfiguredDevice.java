package org.oledgateway.kit.form;

import java.util.Map;
import java.util.function.Function;
import org.oledgateway.display.Setup;
import org.osgi.service.component.annotations.Modified;

/**
 * The base of a component that stands for one configuration, right or wrong, and reads it again when it changes.
 *
 * @param <S> the settings of a display, a touch device, a keypad or an output
 */
public abstract class ConfiguredDevice<S> {
    private final Function<Map<String, Object>, Setup<S>> reader;
    private volatile Setup<S> setup;

    protected ConfiguredDevice(Function<Map<String, Object>, Setup<S>> reader, Map<String, Object> properties) {
        this.reader = reader;
        setup = reader.apply(properties);
    }

    @Modified
    public final void modified(Map<String, Object> properties) {
        setup = reader.apply(properties);
    }

    public final Setup<S> setup() {
        return setup;
    }
}
