package org.oledgateway.render.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Format;
import org.oledgateway.input.Key;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.layout.Composed;
import org.oledgateway.render.layout.Compositor;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.layout.Scene;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.schedule.Destination;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.screen.control.Step;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.values.Readings;

/**
 * Works a screen that is not saved with four keys, on one format. What its edits change is seen here alone, and its buttons
 * send nothing. For one thread at a time.
 */
public final class Rehearsal {
    private final List<ScreenSpec> screens;
    private final ScreenSpec draft;
    private final Format format;
    private final Compositor compositor;
    private final Map<String, String> changes = new HashMap<>();
    private final Navigator navigator = new Navigator("", new Changes());
    private @Nullable ScreenSpec shown;
    private int page;

    /** The surroundings of one frame. {@code readings} gives those of a screen, with these changes in front of them. */
    public record Stage(
            BiFunction<ScreenSpec, Map<String, String>, Readings> readings,
            Function<ScreenSpec, PanelWords> words,
            @Nullable Font extraFont,
            long millis) {}

    /** Its menus can lead to those of {@code saved} that have no PIN. The draft must have none. */
    public Rehearsal(ScreenSpec draft, List<ScreenSpec> saved, Format format) {
        this.draft = draft;
        this.format = format;
        screens = Stream.concat(Stream.of(draft), saved.stream().filter(screen -> screen.pin() == null))
                .toList();
        compositor = new Compositor(format);
    }

    public void press(Key key, Stage stage) {
        View view = view(stage);
        switch (key) {
            case NEXT, PREVIOUS -> navigator.move(Step.single(key == Key.NEXT ? 1 : -1, false), view.places(), view);
            case BACK -> navigator.back();
            case SELECT -> {
                if (navigator.isIdle() && (draft.isMenu() || view.controls().isEmpty())) {
                    navigator.open(draft, view.screens(), /* byKeys= */ true);
                } else {
                    navigator.select(view, new Navigator.Press(true, button -> {}));
                }
            }
        }
    }

    public Composed compose(Stage stage) {
        return Objects.requireNonNull(view(stage).composed());
    }

    private View view(Stage stage) {
        var available = new AvailableScreens(
                screens,
                new Destination("", format, true),
                screen -> stage.readings().apply(screen, changes));
        ScreenSpec screen = Objects.requireNonNullElse(navigator.menu(available, stage.words()), draft);
        page = screen.equals(shown) ? page : 0;
        shown = screen;
        Readings readings = available.readings(screen);
        List<Item.Interactive> controls = screen.controls(readings);
        navigator.keepWithin(
                controls, controls.stream().map(Item.Interactive::place).toList());
        var interaction = new Interaction(
                false,
                true,
                false,
                navigator.focus(),
                null,
                navigator.dialog(),
                stage.words().apply(screen));
        Composed composed = compositor.compose(
                new Scene(
                        new Body.Screen(screen),
                        page,
                        stage.millis(),
                        null,
                        List.of(),
                        null,
                        0,
                        0,
                        interaction,
                        0,
                        stage.extraFont()),
                readings);
        page = composed.page();
        return new View(screen, available, controls, interaction, composed, null, false, step -> page += step);
    }

    private final class Changes implements ControlEffects {
        @Override
        public void change(String display, Item.Interactive control, String value, PanelWords words) {
            changes.put(control.target(), value);
        }

        @Override
        public boolean mayTryPin(String display, String screen, PanelWords words) {
            return false;
        }

        @Override
        public boolean tryPin(String display, String screen, Pin pin, String code, PanelWords words) {
            return false;
        }
    }
}
