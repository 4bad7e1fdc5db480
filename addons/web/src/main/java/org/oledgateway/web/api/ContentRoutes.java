package org.oledgateway.web.api;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.support.json.AlertMessage;
import org.oledgateway.support.json.Payload;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.web.http.Refusal;
import org.oledgateway.web.http.Reply;
import org.oledgateway.web.http.Request;
import org.oledgateway.web.http.Routes;

/** Values and alerts. */
public record ContentRoutes(Displays displays, Content content, Values values) {
    private static final int MOST_LISTED = 200;
    private static final int MOST_LISTED_CHARACTERS = 16_000;

    public void addTo(Routes routes) {
        routes.quick("GET values?prefix&after", this::list);
        routes.quick("GET values/*", this::get);
        // Much firmware can only POST.
        for (String method : List.of("PUT", "POST")) {
            routes.quick(method + " values/*?lifetime", this::put, values::discard);
            routes.quick(method + " values?lifetime", this::putFields, fields()::discard);
        }
        routes.quick("DELETE values/*", this::delete);
        routes.slow("POST alert?display&duration", this::alert);
        routes.slow("POST clear?display", this::clear);
    }

    /** A part at a time: all the values at once would take megabytes for each client. */
    private Reply list(Request request) {
        String prefix = request.option("prefix").orElse("");
        String after = request.option("after").orElse("");
        Iterator<Map.Entry<String, String>> wanted = values.all().entrySet().stream()
                .filter(value ->
                        value.getKey().startsWith(prefix) && value.getKey().compareTo(after) > 0)
                .sorted(Map.Entry.comparingByKey())
                .iterator();
        JsonStringWriter json = JsonWriter.string().object().object("values");
        int characters = 0;
        for (int count = 0; wanted.hasNext() && count < MOST_LISTED && characters < MOST_LISTED_CHARACTERS; count++) {
            Map.Entry<String, String> value = wanted.next();
            json.value(value.getKey(), value.getValue());
            characters += value.getKey().length() + value.getValue().length();
        }
        return Reply.json(json.end().value("more", wanted.hasNext()).end().done());
    }

    private Reply get(Request request) {
        String text = values.get(request.name())
                .current()
                .orElseThrow(() -> Refusal.notFound("current value", request.name()));
        return Reply.line(200, text);
    }

    private Reply put(Request request) {
        Duration lifetime = lifetime(request);
        String payload;
        try {
            // JSON may be longer than a value, since each of its fields is one.
            String body = request.payload();
            String start = body.stripLeading();
            payload = start.startsWith("{") || start.startsWith("[") ? body : request.text();
        } catch (Refusal e) {
            values.discard(request.name());
            throw e;
        }
        values.accept(Map.of(request.name(), payload), lifetime);
        return Reply.DONE;
    }

    /** An object whose fields are the keys. */
    private Reply putFields(Request request) {
        Duration lifetime = lifetime(request);
        String payload;
        try {
            payload = request.payload().strip();
        } catch (Refusal e) {
            fields().discard("");
            throw e;
        }
        fields().accept(Map.of("", payload), lifetime, Values.Option.FIELDS_ONLY);
        return Reply.DONE;
    }

    /** An origin of its own, so that an empty or refused object removes only what such objects gave. */
    private Values fields() {
        return values.from("values");
    }

    private static @Nullable Duration lifetime(Request request) {
        return request.option("lifetime")
                .flatMap(given -> Durations.parse("lifetime", Payload.withUnit(given)))
                .orElse(null);
    }

    private Reply delete(Request request) {
        values.remove(request.name());
        return Reply.DONE;
    }

    private Reply alert(Request request) {
        AlertMessage given = message(request.payload());
        String duration = request.option("duration").map(Payload::withUnit).orElse(given.duration());
        var alert = new AlertMessage(Request.checkLength(given.text()), given.display(), duration);
        content.alert(
                displays.aim(request.option("display").orElse(alert.display())),
                alert.text(),
                alert.lasts(Content.ALERT_DURATION));
        return Reply.DONE;
    }

    /** JSON that is no alert is shown as text, as a value would be. */
    private static AlertMessage message(String payload) {
        try {
            return AlertMessage.read(payload.stripLeading().startsWith("{") ? payload.strip() : payload);
        } catch (IllegalArgumentException e) {
            return new AlertMessage(payload, null, null);
        }
    }

    private Reply clear(Request request) {
        content.clear(displays.aim(request));
        return Reply.DONE;
    }
}
