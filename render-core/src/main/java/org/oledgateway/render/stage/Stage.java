package org.oledgateway.render.stage;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.layout.Button;
import org.oledgateway.render.layout.Composed;
import org.oledgateway.render.layout.Compositor;
import org.oledgateway.render.layout.Overlay;
import org.oledgateway.render.layout.Scene;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.ValueStore;
import org.oledgateway.render.values.Watch;

/** The picture of one display. It is composed again only when something in it has changed or is due to. */
final class Stage {
    /** Everything but values and time that decides the picture. */
    record Cue(
            Target target,
            Programme.Item item,
            List<ScreenSpec> screens,
            List<Overlay> overlays,
            Programme.@Nullable Alert alert,
            int shift) {}

    private final ValueStore values;
    private final Format format;
    private final Compositor compositor;
    private final Turns turns = new Turns();
    private @Nullable Cue cue;
    private Watch watch;
    private Frame picture;
    private List<Button> buttons = List.of();
    private boolean empty = true;
    private long due;

    Stage(Format format, ValueStore values) {
        this.values = values;
        this.format = format;
        compositor = new Compositor(format);
        watch = new Watch(values, 0);
        picture = Frame.blank(format);
    }

    void update(Cue next, long now) {
        if (now < due && next.equals(cue) && !watch.outdated()) {
            return;
        }
        cue = next;
        watch = new Watch(values, now);
        List<ScreenSpec> present = next.item().body() != null
                ? List.of()
                : next.screens().stream()
                        .filter(screen -> Aim.at(screen.display()).hits(next.target()))
                        .filter(screen -> screen.isWanted(watch.readings(screen.lifetime())))
                        .toList();
        turns.advance(
                next.item(),
                next.screens(),
                present.stream().filter(screen -> !screen.isStrip()).toList(),
                now);
        ScreenSpec screen = turns.screen();
        ScreenSpec strip = present.stream()
                .filter(candidate -> candidate.isStrip() && screen != null)
                .max(Comparator.comparingInt(ScreenSpec::priority))
                .orElse(null);
        Programme.Alert alert = next.alert();
        var scene = new Scene(
                turns.body(),
                turns.pager().page(),
                turns.pager().pageMillis(now),
                strip,
                next.overlays(),
                alert == null ? null : alert.text(),
                alert == null ? 0 : now - alert.since(),
                next.shift());

        Composed composed = compositor.compose(scene, watch.readings(screen == null ? null : screen.lifetime()));
        turns.pager().learn(composed);
        picture = composed.frame();
        buttons = composed.buttons();
        empty = turns.body() instanceof Body.Empty
                && alert == null
                && next.overlays().isEmpty();
        due = Math.min(
                Math.min(turns.due(), Scheduler.after(now, composed.nextChangeMillis())),
                Math.min(watch.expiresAt(), alert == null ? Scheduler.NEVER : alert.until()));
    }

    void swipe(int step, long now) {
        turns.swipe(step, now);
        due = now;
    }

    @Nullable
    String buttonAt(int x, int y) {
        for (Button button : buttons) {
            Layer.Region at = button.region();
            if (x >= at.x() && x < at.x() + at.width() && y >= at.y() && y < at.y() + at.height()) {
                return button.name();
            }
        }
        return null;
    }

    Format format() {
        return format;
    }

    Frame picture() {
        return picture;
    }

    /** Whether it has nothing to show. */
    boolean empty() {
        return empty;
    }

    long due() {
        return due;
    }

    Watch watch() {
        return watch;
    }

    @Nullable
    ScreenSpec screen() {
        return turns.screen();
    }
}
