package org.oledgateway.web.api;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.oledgateway.content.Content;
import org.oledgateway.content.Content.ScreenStatus;
import org.oledgateway.content.Screen;
import org.oledgateway.control.ConfigurationStore;
import org.oledgateway.support.json.Payload;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.web.http.Refusal;
import org.oledgateway.web.http.Reply;
import org.oledgateway.web.http.Request;
import org.oledgateway.web.http.Routes;

/** Screens, edited through the highest ranked store. */
public record ScreenRoutes(Displays displays, Content content, Supplier<Optional<ConfigurationStore>> stores) {
    private static final int MOST_SCREENS = 500;
    private static final String PIN = "pin";
    private static final Duration DELIVERY = Duration.ofSeconds(3);
    private static final Duration GLANCE = Duration.ofMillis(10);

    public void addTo(Routes routes) {
        routes.quick("GET screens", request -> list());
        routes.slow("POST screens/*/show?display", this::show);
        routes.quick("GET screens/*", this::get);
        // One at a time, or two screens could each find the room that only one of them has.
        routes.slow("PUT screens/*", this::save);
        routes.slow("DELETE screens/*", this::delete);
    }

    private Reply list() {
        JsonStringWriter json = JsonWriter.string().object().array("screens");
        for (ScreenStatus screen : content.screens()) {
            json.object()
                    .value("name", screen.name())
                    .value("priority", screen.priority())
                    .array("shownOn", screen.shownOn())
                    .value("editable", screen.pid() != null)
                    .value("locked", isLocked(screen.settings()))
                    .value("problem", screen.problem())
                    .array("notes", screen.notes())
                    .end();
        }
        return Reply.json(json.end().end().done());
    }

    private Reply get(Request request) {
        Map<String, String> settings = new TreeMap<>(require(request).settings());
        settings.remove(PIN);
        return Reply.json(JsonWriter.string(settings));
    }

    private static boolean isLocked(Map<String, String> settings) {
        return !settings.getOrDefault(PIN, "off").equalsIgnoreCase("off");
    }

    private Reply show(Request request) {
        ScreenStatus screen = require(request);
        String asked = displays.aim(request);
        content.show(asked == null ? screen.settings().get("display") : asked, screen.name());
        return Reply.DONE;
    }

    private synchronized Reply save(Request request) throws IOException {
        // Without the keys that frameworks add, one of which tells FileInstall where to write.
        Map<String, String> settings = new Settings(Payload.withUnits(request.fields())).own();
        String named = settings.remove("name");
        if (named != null && !named.equalsIgnoreCase(request.name())) {
            throw new Refusal(
                    400, "name = " + Texts.quote(named) + ": a screen is named by its address; leave the key out");
        }
        if (settings.isEmpty()) {
            throw new Refusal(400, "a screen needs a title or a row");
        }
        // The built-in screen, which has no settings, gives way by itself.
        Optional<ScreenStatus> old = find(request.name())
                .filter(screen -> screen.pid() != null || !screen.settings().isEmpty());
        if (old.isEmpty() && content.screens().size() >= MOST_SCREENS) {
            throw new Refusal(409, "too many screens: the limit is " + MOST_SCREENS);
        }
        String name = old.map(ScreenStatus::name).orElseGet(() -> Settings.checkName(request.name()));
        // A PIN is never served, so a screen that comes back without one keeps its own.
        old.map(screen -> screen.settings().get(PIN)).ifPresent(pin -> settings.putIfAbsent(PIN, pin));
        if (!isLocked(settings)) {
            settings.remove(PIN);
        }
        Map<String, String> problems = content.check(name, settings);
        if (!problems.isEmpty()) {
            throw new Refusal(400, "not saved: " + String.join("; ", problems.values()));
        }
        Map<String, String> stored = new TreeMap<>(settings);
        old.filter(screen -> screen.settings().containsKey("name")).ifPresent(screen -> stored.put("name", name));
        store().save(
                        Screen.FACTORY_PID,
                        name,
                        stored,
                        old.map(ScreenRoutes::pid).orElse(null));
        await(() -> find(name)
                .filter(screen -> screen.settings().entrySet().containsAll(settings.entrySet())
                        && stored.keySet().containsAll(withoutName(screen)))
                .isPresent());
        return Reply.DONE;
    }

    private Reply delete(Request request) throws IOException {
        String pid = pid(require(request));
        store().delete(pid);
        await(() -> content.screens().stream().noneMatch(screen -> pid.equals(screen.pid())));
        return Reply.DONE;
    }

    /** Config Admin delivers later. Waiting for that spares scripts a pause; the change is stored in any case. */
    private void await(BooleanSupplier delivered) {
        long start = System.nanoTime();
        while (!delivered.getAsBoolean() && System.nanoTime() - start < DELIVERY.toNanos()) {
            LockSupport.parkNanos(GLANCE.toNanos());
        }
        content.flush();
    }

    private ConfigurationStore store() {
        return stores.get().orElseThrow(() -> new Refusal(503, "no configuration store is running; try again"));
    }

    private Optional<ScreenStatus> find(String name) {
        return content.screens().stream()
                .filter(screen -> screen.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private ScreenStatus require(Request request) {
        return find(request.name()).orElseThrow(() -> Refusal.notFound("screen", request.name()));
    }

    private static List<String> withoutName(ScreenStatus screen) {
        return screen.settings().keySet().stream()
                .filter(key -> !key.equals("name"))
                .toList();
    }

    private static String pid(ScreenStatus screen) {
        String pid = screen.pid();
        if (pid == null) {
            throw new Refusal(
                    409, "screen " + Texts.quote(screen.name()) + " comes from a bundle and cannot be changed");
        }
        return pid;
    }
}
