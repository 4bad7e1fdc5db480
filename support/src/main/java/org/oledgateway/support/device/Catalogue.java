package org.oledgateway.support.device;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/**
 * A driver's modules, among which a configuration chooses by part number.
 *
 * @param nameOf a module's short part number
 * @param isCalled whether a module goes by a part number
 */
public record Catalogue<M>(List<M> modules, Function<M, String> nameOf, BiPredicate<M, String> isCalled) {
    /** The short part number, or else what the configuration gives. */
    public String nameIn(Settings settings) {
        String part = settings.text("module", "");
        return find(part).map(nameOf).orElse(Texts.oneLine(part));
    }

    public M read(Settings settings) {
        String allowed = "one of " + modules.stream().map(nameOf).collect(Collectors.joining(", "));
        String part = settings.required("module", allowed);
        return find(part).orElseThrow(() -> Settings.wrong("module", part, allowed));
    }

    private Optional<M> find(String part) {
        return modules.stream().filter(module -> isCalled.test(module, part)).findFirst();
    }
}
