package org.oledgateway.web.api;

import java.io.IOException;
import java.util.Map;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Pixels;
import org.oledgateway.support.png.Png;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.web.http.Reply;
import org.oledgateway.web.http.Request;
import org.oledgateway.web.http.Routes;

/** The status, and what an operator does to a display. */
public record DisplayRoutes(Devices devices, Displays displays) {
    public void addTo(Routes routes) {
        routes.quick("GET status", request -> Reply.json(devices.status().toJson()));
        routes.quick("GET displays/*.png", this::picture);
        routes.slow("POST displays/*/use", this::use);
        routes.slow("POST displays/*/swap", this::swap);
    }

    private Reply picture(Request request) {
        Pixels picture = devices.picture(name(request)).pixels();
        return Reply.of("image/png", Png.grey(picture.width(), picture.height(), picture.white(), picture::level));
    }

    private Reply use(Request request) {
        devices.use(name(request));
        return Reply.DONE;
    }

    private Reply swap(Request request) throws IOException {
        String name = name(request);
        Map<String, String> settings = request.fields();
        String module = new Settings(settings).required("module", "a part number");
        settings.keySet().removeIf(key -> key.strip().equalsIgnoreCase("module"));
        devices.swap(name, module, settings);
        return Reply.DONE;
    }

    private String name(Request request) {
        return displays.require(request.name()).name();
    }
}
