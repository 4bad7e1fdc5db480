package org.oledgateway.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.oledgateway.bus.Bus.Chip;
import org.oledgateway.bus.Bus.Finding;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.display.Driver;
import org.oledgateway.display.ModuleInfo;

/** For each chip that answers on I2C and belongs to no device, the file that would drive it. */
final class UnconfiguredModules {
    private static final String TOUCH_PID = "oled.gt911";
    private static final List<Integer> TOUCH_ADDRESSES = List.of(0x14, 0x5d);

    private final List<DeviceStatus> devices;
    private final List<Driver> drivers;
    private final ConfigurationFiles files;
    private final Set<String> displayNames = new HashSet<>();

    private record Candidate(Driver driver, ModuleInfo module) {}

    UnconfiguredModules(List<DeviceStatus> devices, List<Driver> drivers, ConfigurationFiles files) {
        this.devices = devices;
        this.drivers = drivers;
        this.files = files;
        ofKind(DeviceStatus.Kind.DISPLAY).forEach(display -> displayNames.add(display.name()));
    }

    /** A paragraph for each. */
    List<String> describe(List<Finding> findings) {
        List<String> paragraphs = new ArrayList<>();
        for (Finding bus : findings) {
            List<Chip> free = bus.chips().stream()
                    .filter(chip -> chip.holder() == null && !isConfigured(bus, chip))
                    .toList();
            String display = displayOn(bus);
            for (Chip chip : free) {
                List<Candidate> candidates = isTouch(chip) ? List.of() : candidates(bus, chip);
                if (!candidates.isEmpty()) {
                    display = freeName();
                    paragraphs.add(display(bus, chip, display, candidates));
                }
            }
            for (Chip chip : free) {
                if (isTouch(chip)) {
                    paragraphs.add(touch(bus, chip, display));
                }
            }
        }
        return paragraphs;
    }

    private String display(Finding bus, Chip chip, String name, List<Candidate> candidates) {
        Candidate likeliest = candidates.get(0);
        List<String> lines = introduction(DeviceStatus.Kind.DISPLAY, bus, chip);
        lines.add("# " + files.forNew(likeliest.driver().factoryPid(), name));
        lines.add("# The module is a guess from the address, which other kinds of chip have too.");
        if (candidates.size() > 1) {
            lines.add("# It could also be: "
                    + candidates.stream()
                            .skip(1)
                            .map(other -> other.module().name())
                            .collect(Collectors.joining(", ")));
        }
        lines.add("module = " + likeliest.module().name());
        lines.add("i2c = " + number(bus));
        lines.add("address = " + hex(chip));
        return String.join("\n", lines);
    }

    private String touch(Finding bus, Chip chip, String display) {
        List<String> lines = introduction(DeviceStatus.Kind.TOUCH, bus, chip);
        lines.add("# " + files.forNew(TOUCH_PID, display));
        lines.add("display = " + display);
        lines.add("i2c = " + number(bus));
        return String.join("\n", lines);
    }

    /** A device that gets no answer elsewhere may be this chip, configured for the wrong bus or address. */
    private List<String> introduction(DeviceStatus.Kind kind, Finding bus, Chip chip) {
        List<String> lines = new ArrayList<>();
        lines.add("A chip at " + hex(chip) + " on " + bus.subject() + " answers, but is not configured.");
        for (DeviceStatus device : ofKind(kind)) {
            if (device.state() == DeviceStatus.State.OFFLINE && device.wiring().contains(" at 0x")) {
                lines.add("If it is the " + StatusText.word(kind) + " " + device.name() + ", set i2c = " + number(bus)
                        + " and address = " + hex(chip)
                        + files.of(device).map(file -> " in " + file).orElse(""));
            }
        }
        lines.add("If it is a new " + (kind == DeviceStatus.Kind.TOUCH ? "touch controller" : "display")
                + ", this would drive it:\n");
        return lines;
    }

    /** The modules that can have this address, the likeliest first. */
    private List<Candidate> candidates(Finding bus, Chip chip) {
        return drivers.stream()
                .flatMap(driver -> driver.modules().stream().map(module -> new Candidate(driver, module)))
                .filter(candidate -> candidate.module().i2cAddresses().contains(chip.address()))
                .sorted(Comparator.comparingInt(candidate -> -likelihood(candidate.module(), bus, chip)))
                .toList();
    }

    private static int likelihood(ModuleInfo module, Finding bus, Chip chip) {
        if (bus.chips().stream()
                .anyMatch(other -> isTouch(other) && module.i2cAddresses().contains(other.address()))) {
            return 3;
        }
        if (module.name().equals(Sh1106.MODULE)) {
            return chip.reply().stream().anyMatch(Sh1106::isUsualStatus) ? 2 : 0;
        }
        return module.name().equals("SSD1306") ? 1 : 0;
    }

    /** A device that is offline holds no address, but still names it. */
    private boolean isConfigured(Finding bus, Chip chip) {
        return devices.stream()
                .anyMatch(device -> Doctor.names(device.wiring(), bus.subject())
                        && device.wiring().contains(hex(chip)));
    }

    /** The display that a touch controller on this bus most likely lies on. */
    private String displayOn(Finding bus) {
        return ofKind(DeviceStatus.Kind.DISPLAY).stream()
                .min(Comparator.comparing(display -> !Doctor.names(display.wiring(), bus.subject())))
                .map(DeviceStatus::name)
                .orElse("front");
    }

    private String freeName() {
        String name = "front";
        for (int number = 2; !displayNames.add(name); number++) {
            name = "panel" + number;
        }
        return name;
    }

    private List<DeviceStatus> ofKind(DeviceStatus.Kind kind) {
        return devices.stream().filter(device -> device.kind() == kind).toList();
    }

    private static boolean isTouch(Chip chip) {
        return TOUCH_ADDRESSES.contains(chip.address());
    }

    private static String number(Finding bus) {
        return bus.subject().replaceFirst("^/dev/i2c-", "");
    }

    private static String hex(Chip chip) {
        return "0x" + Integer.toHexString(chip.address());
    }
}
