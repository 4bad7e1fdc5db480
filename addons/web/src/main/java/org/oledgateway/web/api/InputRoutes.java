package org.oledgateway.web.api;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import org.oledgateway.control.Devices;
import org.oledgateway.input.Key;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.web.http.Refusal;
import org.oledgateway.web.http.Reply;
import org.oledgateway.web.http.Request;
import org.oledgateway.web.http.Routes;

/** Presses keys, acknowledges alarms, and lists the events of both. */
public final class InputRoutes {
    private final Devices devices;
    private final Displays displays;
    /** Ids start from the time, so that one from before a restart hides no event after it. */
    private final long firstId = System.currentTimeMillis();

    public InputRoutes(Devices devices, Displays displays) {
        this.devices = devices;
        this.displays = displays;
    }

    public void addTo(Routes routes) {
        routes.slow("POST displays/*/key", this::press);
        routes.slow("POST alarms/*/acknowledge", this::acknowledge);
        routes.quick("GET events?after", this::events);
    }

    private Reply acknowledge(Request request) throws IOException {
        if (devices.status().alarms().stream().noneMatch(alarm -> alarm.name().equalsIgnoreCase(request.name()))) {
            throw Refusal.notFound("standing alarm", request.name());
        }
        devices.acknowledge(request.name());
        return Reply.DONE;
    }

    private Reply press(Request request) {
        devices.press(displays.require(request.name()).name(), Key.of(request.text()));
        return Reply.DONE;
    }

    private Reply events(Request request) {
        long after = request.option("after").map(InputRoutes::id).orElse(0L);
        SortedMap<Long, Map<String, Object>> events = devices.journal();
        long lastId = firstId + (events.isEmpty() ? 0 : events.lastKey());
        // An id that was never given is from before a restart that also set the clock back.
        long first = after > lastId ? 0 : after + 1;
        JsonStringWriter json = JsonWriter.string().object().array("events");
        for (Map.Entry<Long, Map<String, Object>> event : events.entrySet()) {
            long id = firstId + event.getKey();
            if (id >= first) {
                json.object().value("id", id);
                for (Map.Entry<String, Object> field : event.getValue().entrySet()) {
                    json.value(field.getKey(), field.getValue());
                }
                json.end();
            }
        }
        return Reply.json(json.end().end().done());
    }

    private static long id(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw Settings.wrong("after", text, "the id of an event");
        }
    }
}
