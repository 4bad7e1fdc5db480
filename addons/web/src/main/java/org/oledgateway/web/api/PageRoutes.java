package org.oledgateway.web.api;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.content.Content;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;
import org.oledgateway.control.Wear;
import org.oledgateway.display.Format;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Pixels;
import org.oledgateway.input.Key;
import org.oledgateway.support.geometry.Rotation;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.web.http.Memo;
import org.oledgateway.web.http.Refusal;
import org.oledgateway.web.http.Reply;
import org.oledgateway.web.http.Request;
import org.oledgateway.web.http.Routes;

/** The routes that only the live page uses. They change with it, and are no promise. */
public final class PageRoutes {
    private static final Duration FRAME = Duration.ofMillis(60);
    /** In a draft, a key that begins so gives a sample value. */
    private static final String SAMPLE = "sample:";

    /** In a draft, the keys that have been pressed, with blanks between them. */
    private static final String PRESSED = "pressed:";

    private final Devices devices;
    private final Displays displays;
    private final Content content;
    private final Memo<LiveView> live;

    public PageRoutes(Devices devices, Displays displays, Content content) {
        this.devices = devices;
        this.displays = displays;
        this.content = content;
        live = new Memo<>(FRAME, () -> LiveView.of(devices, displays));
    }

    public void addTo(Routes routes) {
        routes.quick(
                "GET page/live?seen",
                request -> Reply.json(live.get()
                        .toJson(List.of(request.option("seen").orElse("").split(",", -1)))));
        routes.quick("GET page/modules", request -> modules());
        routes.slow("POST page/preview?millis&page", this::preview);
        routes.quick("GET page/displays/*/wear", this::wear);
        routes.quick("POST page/displays/*/press", this::press);
        routes.quick("POST page/displays/*/release", request -> simulate(request, SimulatedModule::release));
        routes.quick("POST page/displays/*/plug", request -> simulate(request, module -> module.plug(true)));
        routes.quick("POST page/displays/*/unplug", request -> simulate(request, module -> module.plug(false)));
        routes.quick("POST page/displays/*/noise", request -> simulate(request, SimulatedModule::scramble));
    }

    private Reply modules() {
        JsonStringWriter json = JsonWriter.string().array();
        allModules()
                .forEach(module -> json.object()
                        .value("name", module.name())
                        .value("size", size(module.format()))
                        .value("controller", module.controller())
                        .end());
        return Reply.json(json.end().done());
    }

    /** On the modules that have a full part number, and on any other that is in use. */
    private Reply preview(Request request) {
        Set<String> inUse =
                devices.status().devices().stream().map(DeviceStatus::module).collect(Collectors.toSet());
        List<ModuleInfo> modules = allModules()
                .filter(module -> !module.partNumber().equals(module.name()) || inUse.contains(module.name()))
                .toList();
        Content.Preview preview = content.preview(
                draft(request), modules.stream().map(ModuleInfo::format).toList());
        JsonStringWriter json = JsonWriter.string()
                .object()
                .object("problems", preview.problems())
                .object("notes", preview.notes())
                .array("missingKeys", preview.missingKeys())
                .array("modules");
        for (int i = 0; i < modules.size(); i++) {
            ModuleInfo module = modules.get(i);
            json.object()
                    .value("name", module.name())
                    .value("size", size(module.format()))
                    .value("pages", preview.pages().get(i))
                    .object("picture", Pictures.json(preview.frames().get(i).pixels(), module.glass(), 0))
                    .end();
        }
        return Reply.json(json.end().end().done());
    }

    private static Content.Draft draft(Request request) {
        Map<String, String> settings = new HashMap<>();
        Map<String, String> samples = new HashMap<>();
        List<Key> keys = new ArrayList<>();
        request.fields().forEach((key, text) -> {
            if (key.equals(PRESSED)) {
                Stream.of(text.split(" ", -1)).map(Key::of).forEach(keys::add);
            } else if (key.startsWith(SAMPLE)) {
                samples.put(key.substring(SAMPLE.length()), text);
            } else {
                settings.put(key, text);
            }
        });
        var options = new Settings(Map.of(
                "millis",
                request.option("millis").orElse(""),
                "page",
                request.option("page").orElse("")));
        OptionalInt page = options.number("page", 0, Integer.MAX_VALUE);
        return new Content.Draft(
                settings,
                samples,
                options.number("millis", 0, Integer.MAX_VALUE, 0),
                page.isPresent() ? page.getAsInt() : null,
                keys);
    }

    private Reply wear(Request request) {
        DeviceStatus display = displays.require(request.name());
        DeviceStatus.Showing showing = display.showing();
        if (showing == null) {
            throw new Refusal(409, display.name() + " is invalid, so it has no wear record");
        }
        Wear wear = devices.wear(display.name());
        int rotation = showing.settings().rotation();
        Pixels map = Pictures.upright(
                wear.map().width(), wear.map().height(), wear.map().white(), wear.map()::level, rotation);
        JsonStringWriter json = JsonWriter.string()
                .object()
                .object(
                        "picture",
                        Pictures.json(map, showing.settings().module().glass(), rotation))
                .value("recordedSeconds", wear.recorded().toSeconds())
                .value("worstSeconds", wear.worst().toSeconds());
        wear.shareOfLife().ifPresent(share -> json.value("shareOfLife", share));
        return Reply.json(json.end().done());
    }

    /** Takes x and y in the upright picture. */
    private Reply press(Request request) {
        int rotation = Displays.rotation(displays.require(request.name()));
        var point = new Settings(request.fields());
        return simulate(request, module -> {
            SimulatedModule.Glass glass = module.glass();
            boolean sideways = rotation % 180 != 0;
            int x = point.number("x", 0, (sideways ? glass.height() : glass.width()) - 1, 0);
            int y = point.number("y", 0, (sideways ? glass.width() : glass.height()) - 1, 0);
            Rotation back = new Rotation(rotation, glass.width(), glass.height()).inverse();
            if (!module.press(back.sourceX(x, y), back.sourceY(x, y))) {
                throw new Refusal(409, "no touch controller lies on this module");
            }
        });
    }

    private Reply simulate(Request request, Consumer<SimulatedModule> action) {
        DeviceStatus display = displays.require(request.name());
        action.accept(
                displays.simulated(display).orElseThrow(() -> new Refusal(409, display.name() + " is not simulated")));
        live.outdate();
        return Reply.DONE;
    }

    private Stream<ModuleInfo> allModules() {
        return devices.drivers().stream().flatMap(driver -> driver.modules().stream());
    }

    private static String size(Format format) {
        return format instanceof Format.Characters lines
                ? lines.columns() + "×" + lines.rows() + " characters"
                : format.width() + "×" + format.height() + (format.white() > 1 ? " grey" : "");
    }
}
