package org.oledgateway.render.service;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.content.Content;
import org.oledgateway.content.Registration;
import org.oledgateway.content.Template;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.layout.InspectionPattern;
import org.oledgateway.render.pipeline.DisplayPipeline;
import org.oledgateway.render.schedule.Alert;
import org.oledgateway.render.schedule.Destination;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.syntax.TextTemplate;
import org.oledgateway.render.values.FrameValues;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.render.values.Registrations;
import org.oledgateway.render.values.ValueLimits;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/** Checks what one client asks to show, and passes it to the pipelines. */
final class ContentService implements Content {
    private static final int MOST_LINES = 100;

    /** Two photos at once would not fit into the heap. */
    private static final Object DECODING = new Object();

    private final String client;
    private final Gateway gateway;

    private final Registrations registrations = new Registrations();
    private volatile boolean closed;

    ContentService(String client, Gateway gateway) {
        this.client = client;
        this.gateway = gateway;
    }

    /** Ends the client's alerts, alarms, texts and pictures. */
    void close() {
        closed = true;
        registrations.close();
        gateway.services.alerts().withdraw(this, alert -> true);
        gateway.services.commands().withdraw(this);
        gateway.pipelines.invalidateAll();
    }

    @Override
    public void text(@Nullable String display, List<String> lines, Cells.@Nullable Cursor cursor) {
        if (lines.size() > MOST_LINES) {
            throw new IllegalArgumentException("too many lines: the limit is " + MOST_LINES);
        }
        lines.forEach(line -> ValueLimits.checkLength("a line", line));
        put(selector(display), new Body.Text(List.copyOf(lines), cursor));
    }

    @Override
    public void image(@Nullable String display, Path file) throws IOException {
        DisplaySelector selector = selector(display);
        Picture picture;
        synchronized (DECODING) {
            picture = Picture.load(file);
        }
        put(selector, new Body.Image(picture));
    }

    @Override
    public void pattern(@Nullable String display, String name) {
        String word = new Settings(Map.of("pattern", name)).choice("pattern", patterns(), "");
        put(selector(display), new Body.Inspection(InspectionPattern.valueOf(word.toUpperCase(Locale.ROOT))));
    }

    private static List<String> patterns() {
        return Arrays.stream(InspectionPattern.values())
                .map(pattern -> pattern.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    @Override
    public void clear(@Nullable String display) {
        DisplaySelector selector = selector(display == null ? "*" : display);
        List<Destination> cleared = gateway.pipelines.selectedBy(selector).stream()
                .map(DisplayPipeline::destination)
                .toList();
        gateway.services.commands().put(this, selector, null, null);
        gateway.services
                .alerts()
                .end(alert -> selector.isAll() || cleared.stream().anyMatch(alert.selector()::selects));
        gateway.wakeAndAwait(selector);
    }

    @Override
    public void alert(@Nullable String display, String text, @Nullable Duration duration) {
        var unused = raise(display, text, duration);
    }

    @Override
    public Registration raise(@Nullable String display, String text, @Nullable Duration duration) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("an alert needs some text");
        }
        ValueLimits.checkLength("the alert", text);
        DisplaySelector selector = selector(display);
        Alert alert = gateway.services.alerts().raise(this, selector, text, duration, gateway.scheduler.now());
        awaitShown(selector);
        return () -> {
            if (gateway.services.alerts().withdraw(this, alert::equals)) {
                gateway.pipelines.invalidateAll();
            }
        };
    }

    @Override
    public Annunciator annunciator(Consumer<Alarm> acknowledge) {
        Annunciator opened = gateway.services.annunciators().open(client, acknowledge);
        Registration registration = registrations.add(opened::close);
        return new Annunciator() {
            @Override
            public void show(List<Alarm> alarms) {
                opened.show(alarms);
            }

            @Override
            public void announce(AlarmEvent event) {
                opened.announce(event);
            }

            @Override
            public void close() {
                registration.close();
            }
        };
    }

    @Override
    public Template template(String row) {
        TextTemplate text = TextTemplate.parse(row);
        LiveValues values = gateway.values;
        var user = new Object();
        FrameValues first = values.now();
        text.fill(first.readings(null));
        values.use(user, first.keys());
        values.record(user, text.history());
        Registration registration = registrations.add(() -> {
            values.use(user, Set.of());
            values.record(user, Set.of());
        });
        return new Template() {
            @Override
            public String fill() {
                return text.fill(values.now().readings(null));
            }

            @Override
            public void close() {
                registration.close();
            }
        };
    }

    @Override
    public void show(@Nullable String display, String screen) {
        List<ScreenSpec> specs = gateway.screens.specs().stream()
                .filter(spec -> !spec.isStrip() && !spec.darkens())
                .toList();
        ScreenSpec wanted = specs.stream()
                .filter(spec -> spec.name().equalsIgnoreCase(screen))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no screen called " + Texts.quote(screen)
                        + " can be shown"
                        + Texts.hint(
                                screen, specs.stream().map(ScreenSpec::name).toList())));
        // A screen that belongs to one display is shown there, unless another is named.
        String where =
                display == null ? DisplaySelector.of(wanted.display()).name().orElse(null) : display;
        DisplaySelector selector = selector(where);
        gateway.services.commands().put(this, selector, null, wanted.name());
        gateway.wakeAndAwait(selector);
    }

    @Override
    public void flush() {
        gateway.pipelines.awaitDelivery(DisplaySelector.ALL);
    }

    @Override
    public List<ScreenStatus> screens() {
        return gateway.reports.screens();
    }

    @Override
    public Map<String, String> check(String name, Map<String, String> settings) {
        return gateway.screens.check(name, settings);
    }

    @Override
    public Preview preview(Draft draft, List<Format> formats) {
        return gateway.previews.preview(draft, formats);
    }

    private void put(DisplaySelector selector, Body body) {
        gateway.services.commands().put(this, selector, body, null);
        awaitShown(selector);
    }

    /** A thread that outlives its bundle must leave nothing behind. */
    private void awaitShown(DisplaySelector selector) {
        if (closed) {
            close();
        } else {
            gateway.wakeAndAwait(selector);
        }
    }

    private DisplaySelector selector(@Nullable String display) {
        return DisplaySelector.of(
                display == null || display.equals("*")
                        ? display
                        : gateway.displays.require(display).name());
    }
}
