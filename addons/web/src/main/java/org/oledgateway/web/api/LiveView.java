package org.oledgateway.web.api;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.DeviceStatus.Power;
import org.oledgateway.control.DeviceStatus.Showing;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Status;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Pixels;

/** All that the page shows of the devices at one moment. */
record LiveView(String status, List<Panel> panels, List<String> touchable) {
    private static final double FAINTEST = 0.3;

    /**
     * One display's glass.
     *
     * @param tag stands for the picture, so that a page is sent only those that it lacks
     * @param light from 0 to 1, where 1 is the vendor's contrast
     * @param plugged null unless it is simulated
     */
    record Panel(
            String name,
            JsonObject picture,
            String tag,
            double light,
            @Nullable Boolean plugged) {
        Panel(String name, JsonObject picture, double light, @Nullable Boolean plugged) {
            this(name, picture, tagOf(picture), light, plugged);
        }

        private static String tagOf(JsonObject picture) {
            var sum = new CRC32();
            sum.update(JsonWriter.string(picture).getBytes(StandardCharsets.UTF_8));
            return Long.toString(sum.getValue(), Character.MAX_RADIX);
        }
    }

    static LiveView of(Devices devices, Displays displays) {
        Status status = devices.status();
        List<Panel> panels = new ArrayList<>();
        for (DeviceStatus device : status.devices()) {
            Showing showing = device.showing();
            if (showing != null) {
                displays.simulated(device)
                        .map(module -> simulated(device.name(), showing.settings(), module))
                        .or(() -> real(devices, device, showing))
                        .ifPresent(panels::add);
            }
        }
        return new LiveView(
                status.toJson(),
                panels,
                panels.stream().map(Panel::name).filter(displays::hasTouch).toList());
    }

    /** Leaves out the pictures whose tags are among {@code seen}. */
    String toJson(List<String> seen) {
        JsonStringWriter json = JsonWriter.string().array();
        for (Panel panel : panels) {
            json.object()
                    .value("name", panel.name())
                    .value("tag", panel.tag())
                    .value("touch", touchable.contains(panel.name()))
                    .value("light", panel.light())
                    .value("plugged", (Object) panel.plugged());
            if (!seen.contains(panel.tag())) {
                json.object("picture", panel.picture());
            }
            json.end();
        }
        return "{\"status\":" + status + ",\"panels\":" + json.end().done() + "}";
    }

    private static Panel simulated(String name, DisplaySettings settings, SimulatedModule module) {
        SimulatedModule.Glass glass = module.glass();
        Pixels picture =
                Pictures.upright(glass.width(), glass.height(), glass.white(), glass::level, settings.rotation());
        return new Panel(name, json(picture, settings), light(settings, glass.contrast()), module.plugged());
    }

    /** A real panel cannot be read back, so this is what it is meant to show: faint while it does not. */
    private static Optional<Panel> real(Devices devices, DeviceStatus display, Showing showing) {
        Pixels meant;
        try {
            meant = devices.picture(display.name()).pixels();
        } catch (IllegalArgumentException goneMeanwhile) {
            return Optional.empty();
        }
        Pixels picture = showing.settings().inverted() && showing.power() != Power.OFF
                ? Pixels.of(meant.width(), meant.height(), meant.white(), (x, y) -> meant.white() - meant.level(x, y))
                : meant;
        boolean lit = display.state() == DeviceStatus.State.ONLINE && showing.power() == Power.ON;
        double light = lit ? light(showing.settings(), showing.contrast()) : FAINTEST;
        return Optional.of(new Panel(display.name(), json(picture, showing.settings()), light, null));
    }

    private static JsonObject json(Pixels picture, DisplaySettings settings) {
        return Pictures.json(picture, settings.module().glass(), settings.rotation());
    }

    /** The square root is roughly how the eye takes a change of current. */
    private static double light(DisplaySettings settings, int contrast) {
        ModuleInfo.Contrast range = settings.module().contrast();
        if (range == null || contrast < 0) {
            return 1;
        }
        return Math.max(FAINTEST, Math.min(1, Math.sqrt((contrast + 1.0) / (range.vendor() + 1))));
    }
}
