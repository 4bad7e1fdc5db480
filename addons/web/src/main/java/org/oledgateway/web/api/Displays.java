package org.oledgateway.web.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.content.Content;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.touch.Touch;
import org.oledgateway.web.http.Refusal;
import org.oledgateway.web.http.Request;

/** Finds displays by name, the simulated modules behind them and the touch devices on them. */
public final class Displays {
    /** How the wiring of a device with {@code bus = sim} begins. */
    private static final String SIMULATED = "simulated";

    private final Devices devices;
    private final Supplier<List<Touch>> touches;
    private final Function<String, Optional<SimulatedModule>> bench;

    public Displays(Devices devices, Supplier<List<Touch>> touches, Function<String, Optional<SimulatedModule>> bench) {
        this.devices = devices;
        this.touches = touches;
        this.bench = bench;
    }

    DeviceStatus require(String name) {
        return devices.status().devices().stream()
                .filter(device -> device.kind() == DeviceStatus.Kind.DISPLAY
                        && device.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("display", name));
    }

    /** The {@code display} option as {@link Content} takes it. */
    @Nullable
    String aim(Request request) {
        return aim(request.option("display").orElse(null));
    }

    /** The same for a name from elsewhere in the request. */
    @Nullable
    String aim(@Nullable String display) {
        return Optional.ofNullable(display)
                .map(name -> name.equals("*") ? name : require(name).name())
                .orElse(null);
    }

    /** The simulator remembers a module after its display has moved to a real bus, so the wiring decides. */
    Optional<SimulatedModule> simulated(DeviceStatus display) {
        return display.wiring().startsWith(SIMULATED) ? bench.apply(display.name()) : Optional.empty();
    }

    /** Whether a touch device is configured to lie on the display. */
    boolean hasTouch(String display) {
        return touches.get().stream()
                .map(touch -> touch.setup().settings())
                .anyMatch(settings -> settings != null && settings.display().equalsIgnoreCase(display));
    }

    static int rotation(DeviceStatus display) {
        DeviceStatus.Showing showing = display.showing();
        return showing == null ? 0 : showing.settings().rotation();
    }
}
