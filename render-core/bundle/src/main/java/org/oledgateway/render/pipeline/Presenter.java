package org.oledgateway.render.pipeline;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.display.Frame;
import org.oledgateway.render.input.DisplayInput;
import org.oledgateway.render.input.FittedInputs;
import org.oledgateway.render.input.View;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.layout.Composed;
import org.oledgateway.render.layout.Compositor;
import org.oledgateway.render.layout.Interaction;
import org.oledgateway.render.layout.Overlay;
import org.oledgateway.render.layout.PageTimer;
import org.oledgateway.render.layout.Scene;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.schedule.Commands;
import org.oledgateway.render.schedule.Destination;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.schedule.Turns;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.FrameValues;
import org.oledgateway.render.values.Readings;

/** Works out what one display shows now, out of commands, alerts, menus and turns, and has it laid out. */
final class Presenter {
    private final PipelineServices services;
    private final Turns turns = new Turns();
    private long lastCommand;
    private FrameValues frameValues;
    private Destination destination;
    private AvailableScreens screens;
    private List<AlertQueue.Alert> alerts = List.of();
    private List<Overlay> overlays = List.of();
    private Interaction interaction = Interaction.NONE;
    private @Nullable ScreenSpec menu;
    private PageTimer menuTimer = new PageTimer(null, 0);
    private List<Item.Interactive> controls = List.of();
    private List<Target> targets = List.of();
    private long heldUntil;
    private boolean menuPagesTurn;
    private long redrawAt = Scheduler.NEVER;

    Presenter(PipelineServices services, Destination destination) {
        this.services = services;
        this.destination = destination;
        // A display that comes later does not go to a screen that was asked for before.
        lastCommand = services.commands().history().latestNumber();
        frameValues = new FrameValues(services.values(), 0);
        screens = new AvailableScreens(List.of(), destination, false, this::readings);
    }

    /** The values that the last frame was made from. */
    FrameValues frameValues() {
        return frameValues;
    }

    /** The screen that is up, under any alert. */
    @Nullable
    ScreenSpec screen() {
        return menu == null ? turns.screen() : menu;
    }

    /** Whether there is nothing to show. */
    boolean isEmpty() {
        return menu == null && turns.body() instanceof Body.Empty && alerts.isEmpty() && overlays.isEmpty();
    }

    /**
     * Chooses what is to be shown. This goes on while the panel sleeps, since an alarm's screen must wake it.
     *
     * @param input null until the display has had any
     */
    void select(Destination where, FittedInputs fitted, @Nullable DisplayInput input, long now) {
        boolean sameRole = where.active() == destination.active();
        destination = where;
        frameValues = new FrameValues(services.values(), now);
        alerts = services.alerts().upOn(where, now);
        overlays = services.layers().overlaysFor(where);
        targets = List.of();
        redrawAt = Scheduler.NEVER;

        Commands.History history = services.commands().history();
        Commands.Command command = history.latestFor(where);
        boolean newCommand = command.number() > lastCommand;
        lastCommand = history.latestNumber();
        screens = new AvailableScreens(services.screens().specs(), where, command.body() != null, this::readings);
        heldUntil = input == null ? 0 : input.holdsTurnsUntil();
        ScreenSpec takeover = turns.offer(screens, fitted.touch() || fitted.keys() || now < heldUntil, now);
        // A spare that becomes active finds all screens new, and a recovery must not wake a panel.
        if (takeover != null && sameRole) {
            services.activity().record(DisplaySelector.of(takeover.display()), now);
        }
        if (newCommand) {
            turns.obey(command, screens, now);
        }
        if (input != null && (newCommand || takeover != null || !sameRole)) {
            input.closeMenus();
        }
        turns.advance(command.body(), screens, now < heldUntil, now);
        follow(input, fitted, now);
    }

    /** Lays out what {@link #select} has chosen. */
    Frame compose(Compositor compositor, long now) {
        ScreenSpec screen = screen();
        AlertQueue.Alert alert = alerts.isEmpty() ? null : alerts.get(0);
        PageTimer timer = menu == null ? turns.timer() : menuTimer;
        Duration shift = services.care().get().shift();
        long shifts = shift == null ? 0 : now / shift.toMillis();
        var scene = new Scene(
                menu == null ? turns.body() : new Body.Screen(menu),
                timer.page(),
                timer.pageMillis(now),
                screen == null ? null : screens.strip(),
                overlays,
                alert == null ? null : alert.text(),
                alert == null ? 0 : now - alert.since(),
                (int) (shifts % Integer.MAX_VALUE),
                interaction,
                Math.max(0, alerts.size() - 1),
                services.extraFont().get());
        Composed composed = compositor.compose(scene, screen == null ? frameValues.readings(null) : readings(screen));
        timer.learn(composed);
        targets = composed.targets();
        redrawAt = Math.min(
                Scheduler.after(now, composed.nextChangeMillis()),
                shift == null ? Scheduler.NEVER : (shifts + 1) * shift.toMillis());
        return composed.frame();
    }

    /** When the picture will change by itself. */
    long due(long now) {
        long due = Math.min(Math.min(redrawAt, frameValues.expiresAt()), now < heldUntil ? heldUntil : turns.due());
        for (AlertQueue.Alert alert : alerts) {
            due = Math.min(due, alert.until());
        }
        return menuPagesTurn ? Math.min(due, menuTimer.pageDue()) : due;
    }

    Snapshot snapshot(@Nullable Frame picture, DeviceStatus.Power power) {
        ScreenSpec screen = screen();
        return new Snapshot(
                picture,
                power,
                screen == null ? null : screen.name(),
                alerts.isEmpty() ? null : alerts.get(0).text(),
                interaction,
                targets);
    }

    View view(boolean asleep) {
        return new View(
                screen(), screens, controls, targets, alerts.isEmpty() ? null : alerts.get(0), asleep, this::turnPage);
    }

    /** Takes up the menu, focus and edit that the input has opened. */
    private void follow(@Nullable DisplayInput input, FittedInputs fitted, long now) {
        ScreenSpec opened = input == null ? null : input.menu(screens);
        if (opened != menu) {
            menu = opened;
            menuTimer = new PageTimer(null, now);
        }
        ScreenSpec screen = screen();
        controls = screen == null ? List.of() : screen.controls(readings(screen));
        interaction = input == null
                ? new Interaction(fitted.touch(), fitted.keys(), false, null, null, null)
                : input.interaction(
                        fitted, controls.stream().map(Item.Interactive::place).toList(), now);
        // A screen that is gone into only to be read turns its own pages, unless one of them has a Back to aim at.
        menuPagesTurn = menu != null && controls.isEmpty() && !fitted.touch();
        if (menuPagesTurn && now >= menuTimer.pageDue()) {
            menuTimer.flip(1, now);
        }
    }

    private void turnPage(int step) {
        if (menu == null) {
            turns.turnPage(step, services.scheduler().now());
        } else {
            menuTimer.flip(step, services.scheduler().now());
        }
    }

    private Readings readings(ScreenSpec screen) {
        return frameValues.readings(screen.lifetime());
    }
}
