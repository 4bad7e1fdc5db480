package org.oledgateway.render.pipeline;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.display.Frame;
import org.oledgateway.render.device.GlassState;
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
import org.oledgateway.render.schedule.AlarmTurns;
import org.oledgateway.render.schedule.Alert;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.AvailableScreens;
import org.oledgateway.render.schedule.Commands;
import org.oledgateway.render.schedule.Destination;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.schedule.Turns;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.FrameValues;
import org.oledgateway.render.values.Readings;

/** Works out what one display shows now, out of commands, alerts, menus and turns, and has it laid out. */
final class Presenter {
    private final PipelineServices services;
    private final Turns turns = new Turns();
    private final AlarmTurns alarms = new AlarmTurns();
    private final AlertClock alertClock;
    private long lastCommand;
    private FrameValues frameValues;
    private Destination destination;
    private AvailableScreens screens;
    private AlertQueue.Stack alerts = AlertQueue.Stack.EMPTY;
    private List<Overlay> overlays = List.of();
    private Interaction interaction = Interaction.NONE;
    private @Nullable ScreenSpec menu;
    private PageTimer menuTimer = new PageTimer(null, 0);
    private List<Item.Interactive> controls = List.of();
    private @Nullable Composed composed;
    private long heldUntil;
    private boolean menuPagesTurn;
    private long redrawAt = Scheduler.NEVER;

    Presenter(PipelineServices services, Destination destination) {
        this.services = services;
        this.destination = destination;
        alertClock = new AlertClock(services.alerts());
        // A display that comes later does not go to a screen that was asked for before.
        lastCommand = services.commands().history().latestNumber();
        frameValues = services.values().now();
        screens = new AvailableScreens(List.of(), destination, this::readings);
    }

    /** The values that the last frame was made from. */
    FrameValues frameValues() {
        return frameValues;
    }

    /** Whether there is nothing to show. */
    boolean isEmpty() {
        return body() instanceof Body.Empty && alert() == null && overlays.isEmpty();
    }

    /** Whether an alarm waits to be acknowledged. */
    boolean showsAlarm() {
        Alert alert = alerts.top();
        return alert != null && alert.isAlarm();
    }

    /** Whether the screen forbids sleep, or an alert has yet to be seen. */
    boolean mustStayAwake() {
        ScreenSpec screen = screen();
        return alerts.owesTime() || (screen != null && screen.staysAwake());
    }

    /**
     * Chooses what is to be shown. This goes on while the panel sleeps, since an alarm's screen must wake it.
     *
     * @param used null until the display has had any input
     * @param firstUse makes it then
     */
    void select(
            Destination where,
            GlassState glass,
            FittedInputs fitted,
            @Nullable DisplayInput used,
            Supplier<DisplayInput> firstUse,
            long now) {
        DisplayInput input = used;
        boolean sameRole = where.active() == destination.active();
        alertClock.count(destination, glass, now);
        destination = where;
        frameValues = services.values().at(now);
        alerts = services.annunciators().over(services.alerts().stackOn(where, now), now);
        overlays = services.layers().overlaysFor(where);
        composed = null;
        redrawAt = Scheduler.NEVER;
        Commands.History history = services.commands().history();
        Commands.Command command = history.latestFor(where);
        boolean newCommand = command.number() > lastCommand;
        lastCommand = history.latestNumber();
        screens = new AvailableScreens(services.screens().specs(), where, this::readings);
        heldUntil = input == null ? 0 : input.holdsTurnsUntil();
        ScreenSpec takeover = turns.offer(screens, fitted.touch() || fitted.keys() || now < heldUntil, now);
        List<ScreenSpec> news = alarms.news(screens);
        // Under a text or a picture, only an alarm's screen comes up.
        takeover = command.body() == null || news.contains(takeover) ? takeover : null;
        // A spare that becomes active finds all screens new, and a recovery must not wake a panel.
        if (sameRole) {
            wakeFor(takeover, news, now);
        }
        if (newCommand) {
            turns.obey(command, screens, now);
        }
        if (input != null && (newCommand || takeover != null || !sameRole)) {
            input.closeMenus();
        }
        ScreenSpec asked = newCommand && command.screen() != null ? screens.openable(command.screen()) : null;
        if (asked != null && asked.pin() != null) {
            input = firstUse.get();
            input.openMenu(asked, screens, fitted, now);
        }
        turns.advance(command.body(), screens, now < heldUntil || alarms.screen() != null, now);
        shareWithAlarms(news, newCommand ? command : null, now);
        follow(input, fitted, now);
    }

    /** Lays out what {@link #select} has chosen. */
    Frame compose(Compositor compositor, long now) {
        ScreenSpec screen = screen();
        Alert alert = alert();
        PageTimer timer = timer();
        Duration shift = services.care().get().shift();
        long shifts = shift == null ? 0 : now / shift.toMillis();
        Readings readings = screen == null ? frameValues.readings(null) : readings(screen);
        Composed result = compositor.compose(scene(shifts, now), readings);
        if (timer.restartsFor(result, now)) {
            result = compositor.compose(scene(shifts, now), readings);
        }
        timer.learn(result);
        composed = result;
        if (alert != null) {
            services.alerts().needsReading(alert, result.readMillis());
        }
        redrawAt = Math.min(
                Scheduler.after(now, result.nextChangeMillis()),
                shift == null ? Scheduler.NEVER : (shifts + 1) * shift.toMillis());
        return result.frame();
    }

    /** The frame with this number is on its way to the panel. */
    void sent(long frame, boolean asleep) {
        alertClock.follow(asleep ? null : alert(), frame);
    }

    /** When the picture will change by itself. */
    long due(long now) {
        long turnDue = alarms.screen() == null ? turns.due() : alarms.due();
        long due = Math.min(Math.min(redrawAt, frameValues.expiresAt()), now < heldUntil ? heldUntil : turnDue);
        due = Math.min(due, alarms.screen() == null ? Math.min(alerts.due(), alarms.due()) : alerts.due());
        return menuPagesTurn ? Math.min(due, menuTimer.pageDue()) : due;
    }

    Snapshot snapshot(@Nullable Frame picture, DeviceStatus.Power power) {
        ScreenSpec screen = screen();
        Alert alert = alert();
        return new Snapshot(
                picture,
                power,
                screen == null ? null : screen.name(),
                alert == null ? null : alert.text(),
                interaction,
                composed == null ? List.of() : composed.targets());
    }

    View view(boolean asleep) {
        return new View(screen(), screens, controls, interaction, composed, alert(), asleep, this::turnPage);
    }

    private Scene scene(long shifts, long now) {
        Alert alert = alert();
        return new Scene(
                body(),
                timer().page(),
                timer().pageMillis(now),
                screen() == null ? null : screens.strip(),
                overlays,
                alert == null ? null : alert.text(words(null)),
                alerts.topMillis(),
                (int) (shifts % Integer.MAX_VALUE),
                interaction,
                alerts.waiting(),
                services.extraFont().get());
    }

    /** The screen that is up, under any alert. */
    private @Nullable ScreenSpec screen() {
        return menu != null ? menu : alarms.screen() != null ? alarms.screen() : turns.screen();
    }

    private Body body() {
        ScreenSpec screen = screen();
        return screen == null ? turns.body() : screen.darkens() ? new Body.Empty() : new Body.Screen(screen);
    }

    private PageTimer timer() {
        return menu != null ? menuTimer : alarms.screen() != null ? alarms.timer() : turns.timer();
    }

    /** An alert that has been seen gives way to an alarm's turn. */
    private @Nullable Alert alert() {
        return alarms.screen() == null || alerts.owesTime() ? alerts.top() : null;
    }

    /** {@code command} is one that has just been given. */
    private void shareWithAlarms(List<ScreenSpec> news, Commands.@Nullable Command command, long now) {
        alarms.share(news, !turns.isCommanded(), now);
        if (command != null && command.repeats()) {
            // A script that asks for its screen again and again must not hide an alarm for good.
            alarms.share(screens.alarms(), true, now);
        } else if (command != null && command.body() == null) {
            alarms.stopSharing();
        }
        if (!turns.isCommanded() && alerts.top() == null) {
            alarms.stopSharing();
        }
        alarms.advance(turns.candidates(), now < heldUntil, now);
    }

    private void wakeFor(@Nullable ScreenSpec takeover, List<ScreenSpec> news, long now) {
        for (ScreenSpec screen : turns.candidates()) {
            if (screen.equals(takeover) || news.contains(screen)) {
                services.activity().record(DisplaySelector.of(screen.display()), now);
            }
        }
    }

    /** Takes up the menu, focus and edit that the input has opened. */
    private void follow(@Nullable DisplayInput input, FittedInputs fitted, long now) {
        ScreenSpec opened = input == null ? null : input.menu(screens, this::words);
        if (opened != menu) {
            menu = opened;
            menuTimer = new PageTimer(null, now);
        }
        ScreenSpec screen = screen();
        controls = screen == null ? List.of() : screen.controls(readings(screen));
        interaction = input == null
                ? new Interaction(fitted.touch(), fitted.keys(), false, null, null, null, PanelWords.ENGLISH)
                : input.interaction(fitted, controls, words(screen), now);
        // A screen that is gone into only to be read turns its own pages, unless one of them has a Back to aim at.
        menuPagesTurn = menu != null && controls.isEmpty() && !fitted.touch();
        if (menuPagesTurn && now >= menuTimer.pageDue()) {
            menuTimer.flip(1, now);
        }
    }

    private void turnPage(int step) {
        if (menu == null && alarms.screen() == null) {
            turns.turnPage(step, services.scheduler().now());
        } else {
            timer().flip(step, services.scheduler().now());
        }
    }

    private PanelWords words(@Nullable ScreenSpec screen) {
        return services.care().get().wordsFor(screen == null ? null : screen.language());
    }

    private Readings readings(ScreenSpec screen) {
        return frameValues.readings(screen.lifetime());
    }
}
