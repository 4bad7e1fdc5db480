package org.oledgateway.render.swap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.support.settings.Settings;

/** Works out the configuration of the module that takes another's place. */
final class SwapSettings {
    private static final List<String> ALWAYS_KEPT = List.of("name", "bus", "gpio", "rank");

    private SwapSettings() {}

    /** Keeps the wiring unless {@code given} chooses another interface. An empty given value removes its key. */
    static Map<String, String> merge(Map<String, String> old, ModuleInfo module, Map<String, String> given) {
        Map<String, String> added = new Settings(given).own();
        for (String key : List.of("name", "module")) {
            if (added.containsKey(key)) {
                throw new IllegalArgumentException(key + " cannot be given as a setting of a swap: leave it out");
            }
        }
        List<String> wiring = chosenBy(added, module)
                .or(() -> chosenBy(old, module))
                .filter(keys -> old.containsKey(keys.get(0)))
                .orElse(List.of());

        Map<String, String> merged = new LinkedHashMap<>();
        merged.put("module", module.name());
        Stream.concat(wiring.stream(), ALWAYS_KEPT.stream())
                .filter(old::containsKey)
                .forEach(key -> merged.put(key, old.get(key)));
        given.keySet().forEach(key -> merged.remove(key.strip().toLowerCase(Locale.ROOT)));
        merged.putAll(added);
        return merged;
    }

    /** The keys of the module's interface that these settings choose. */
    private static Optional<List<String>> chosenBy(Map<String, String> settings, ModuleInfo module) {
        return module.interfaces().stream()
                .map(ModuleInfo.Interface::keys)
                .filter(keys -> settings.containsKey(keys.get(0)))
                .findFirst();
    }
}
