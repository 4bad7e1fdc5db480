package org.oledgateway.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Format;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.support.settings.Texts;

/** The supported modules in words. */
final class ModuleText {
    private final List<Driver> drivers;

    ModuleText(List<Driver> drivers) {
        this.drivers = drivers;
    }

    String list() {
        var table = new Table().row("MODULE", "CONTROLLER", "SIZE", "INTERFACES", "FACTORY PID");
        for (Driver driver : drivers) {
            for (ModuleInfo module : driver.modules()) {
                table.row(
                        module.name(),
                        module.controller(),
                        size(module.format()),
                        interfaces(module),
                        driver.factoryPid());
            }
        }
        return table.toString();
    }

    /** A variant that differs in colour or options is described by its base module, and called so. */
    String describe(String part) {
        Optional<PartNumber> number = PartNumber.parse(part);
        for (Driver driver : drivers) {
            for (ModuleInfo module : driver.modules()) {
                if (module.isCalled(part)) {
                    return PartNumber.parse(module.partNumber())
                                    .map(full -> full.meaning() + "\n")
                                    .orElse("")
                            + facts(driver, module);
                }
                if (number.filter(variant -> module.isCalled(variant.base())).isPresent()) {
                    return number.orElseThrow().meaning() + "\nThis is a variant of the " + module.partNumber()
                            + ", whose facts follow; check them against its own data sheet.\n" + facts(driver, module);
                }
            }
        }
        return number.map(unknown -> unknown.meaning()
                        + "\nNo driver lists this module, and a part number does not tell the controller. If its data"
                        + " sheet names one of these, configure that module and override the geometry:\n" + list())
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                Texts.quote(part)
                                        + " is neither a supported module nor a Winstar or Raystar part number; oled:modules lists them"));
    }

    private static String facts(Driver driver, ModuleInfo module) {
        List<String> lines = new ArrayList<>();
        lines.add(module.name() + ": " + module.controller() + ", " + size(module.format()) + ", on "
                + interfaces(module));
        module.facts().forEach(fact -> lines.add("  " + fact));
        for (ModuleInfo.Interface wiring : module.interfaces()) {
            lines.add("\n# " + driver.factoryPid() + "-front.cfg, on " + wiring.name());
            lines.add("module = " + module.name());
            wiring.example().stream().filter(line -> !line.startsWith("module")).forEach(lines::add);
        }
        return String.join("\n", lines);
    }

    private static String interfaces(ModuleInfo module) {
        return module.interfaces().stream().map(ModuleInfo.Interface::name).collect(Collectors.joining(", "));
    }

    private static String size(Format format) {
        if (format instanceof Format.Characters lines) {
            return lines.columns() + "x" + lines.rows() + " characters";
        }
        return format.width() + "x" + format.height()
                + (format.white() > 1 ? ", " + (format.white() + 1) + " greys" : "");
    }

    /** The warning among a module's facts that names this key or command. */
    static Optional<String> warningAbout(String subject, ModuleInfo module) {
        return module.facts().stream()
                .filter(fact -> fact.startsWith("Warning") && fact.contains(subject))
                .findFirst();
    }
}
