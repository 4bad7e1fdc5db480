package org.oledgateway.render.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Setup;
import org.oledgateway.render.guard.TimedCalls;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/** Checks what drivers have made of their configurations. */
final class Setups {
    private Setups() {}

    /** The setup with its settings converted, and with its unknown keys as a problem. */
    static <T, R> Setup<R> convert(Setup<T> setup, Map<String, ?> properties, Function<T, R> conversion) {
        T settings = setup.settings();
        String problem = problem(setup, new Settings(properties), List.of());
        return new Setup<>(setup.name(), setup.module(), settings == null ? null : conversion.apply(settings), problem);
    }

    /** The driver's problem, and the keys that it has let pass and that are not among {@code alsoKnown}. */
    static @Nullable String problem(Setup<?> setup, Settings properties, List<String> alsoKnown) {
        String problem = setup.problem();
        if (setup.keys().isEmpty()) {
            return problem;
        }
        List<String> known = new ArrayList<>(setup.keys());
        known.addAll(alsoKnown);
        String unknown = properties.unknownKeys(known);
        if (problem == null || unknown == null) {
            return problem == null ? unknown : problem;
        }
        // A misspelt key is often why another is missing.
        return problem.contains(" is missing") ? problem + "; " + unknown : problem;
    }

    /** Compares what a driver has made. One whose {@code equals} throws is connected anew. */
    static boolean same(Object one, Object other) {
        try {
            return one.equals(other);
        } catch (RuntimeException e) {
            return false;
        }
    }

    /** Stands for the setup of a driver that threw or hangs. */
    static <T> Setup<T> failed(Settings properties, TimedCalls.FailedException failure) {
        String module = Texts.oneLine(properties.text("module", ""));
        return new Setup<>(properties.name(), module, null, "its driver failed: " + failure.getMessage());
    }
}
