package org.oledgateway.render.input;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.schedule.Activity;
import org.oledgateway.render.schedule.Alert;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.Change;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.TouchEvent;

/** All that an input can do beyond its own display: ask for a change, end an alert, wake a panel and send events. */
public final class InputActions implements ControlEffects {
    /** A press must not take effect long after the person has gone. A change or a dismissal stays true. */
    private static final long LONGEST_WAIT_OF_A_PRESS = 30_000;

    private static final int LONGEST_REASON = 200;

    public final Listeners<TouchEvent> touches;
    public final Listeners<ControlEvent> controls;
    private final PinTries pinTries;
    private final Scheduler scheduler;
    private final LiveValues values;
    private final AlertQueue alerts;
    private final Activity activity;
    private volatile Runnable onAlerts = () -> {};

    public InputActions(
            Scheduler scheduler,
            Guard guard,
            LiveValues values,
            AlertQueue alerts,
            Activity activity,
            Latest<Map<String, Object>> journal) {
        this.scheduler = scheduler;
        this.values = values;
        pinTries = new PinTries(scheduler);
        this.alerts = alerts;
        this.activity = activity;
        touches = new Listeners<>("touch listener", guard, scheduler, event -> LONGEST_WAIT_OF_A_PRESS, event -> {});
        controls = new Listeners<>(
                "control listener",
                guard,
                scheduler,
                event -> event instanceof ControlEvent.Tap ? LONGEST_WAIT_OF_A_PRESS : Scheduler.NEVER,
                event -> journal.add(event.fields()));
    }

    /** The listener hears when an input has ended an alert or brought up a notice. */
    public void onAlerts(Runnable listener) {
        onAlerts = listener;
    }

    void wake(String display) {
        activity.record(DisplaySelector.of(display), scheduler.now());
    }

    /** Sends a finger's step or gesture. */
    void touched(String display, Gestures.Gesture gesture) {
        touches.send(touchEvent(display, gesture, null, null));
    }

    /** Sends the tap that has pressed a button, once any command for that button has left. */
    void pressed(String display, Gestures.Gesture tap, Item.Interactive button, PanelWords words) {
        TouchEvent event = touchEvent(display, tap, button.target(), button.item());
        request(display, button, Objects.requireNonNullElse(button.item(), ""), words, () -> {
            touches.send(event);
            controls.send(new ControlEvent.Tap(event));
        });
    }

    @Override
    public void change(String display, Item.Interactive control, String value, PanelWords words) {
        var event = new ControlEvent.Change(display, control.target(), value, time(), control.item());
        request(display, control, value, words, () -> controls.send(event));
    }

    @Override
    public boolean mayTryPin(String display, String screen, PanelWords words) {
        long seconds = (pinTries.waitMillis(screen) + 999) / 1000;
        if (seconds > 0) {
            notice(
                    display,
                    words.get(PanelWords.Word.WAIT) + " "
                            + (seconds < 100 ? seconds + "s" : (seconds + 59) / 60 + "min"));
        }
        return seconds == 0;
    }

    @Override
    public boolean tryPin(String display, String screen, Pin pin, String code, PanelWords words) {
        boolean opens = pinTries.opens(screen, pin, code);
        if (!opens) {
            notice(display, words.get(PanelWords.Word.WRONG_PIN));
        }
        return opens;
    }

    void dismiss(String display, Alert alert) {
        if (alert.isAlarm()) {
            alert.acknowledge();
        } else if (alerts.end(alert::equals)) {
            if (!alert.isNotice()) {
                controls.send(new ControlEvent.Dismissal(display, alert.text(), time()));
            }
            onAlerts.run();
        }
    }

    private void request(String display, Item.Interactive control, String value, PanelWords words, Runnable sendEvent) {
        var outcome = new Outcome(display, words, sendEvent);
        if (control.setting().takesPress()) {
            values.request(
                    new Change(
                            control.target(),
                            value,
                            control.place().item(),
                            !control.place().control().setsValue()),
                    outcome);
        } else {
            outcome.notSent("");
        }
    }

    private TouchEvent touchEvent(
            String display, Gestures.Gesture gesture, @Nullable String button, @Nullable String item) {
        return new TouchEvent(
                display, gesture.type(), gesture.at().x(), gesture.at().y(), gesture.finger(), button, time(), item);
    }

    private void notice(String display, String text) {
        alerts.notice(display, text, scheduler.now());
        onAlerts.run();
    }

    private Instant time() {
        return Instant.ofEpochMilli(scheduler.wallMillis());
    }

    /** Sends the event of a press once it has left, and tells the person if it has come to nothing. */
    private final class Outcome implements Change.Outcome {
        private final String display;
        private final PanelWords words;
        private final Runnable sendEvent;

        Outcome(String display, PanelWords words, Runnable sendEvent) {
            this.words = words;
            this.display = display;
            this.sendEvent = sendEvent;
        }

        @Override
        public void sent() {
            sendEvent.run();
        }

        @Override
        public void notSent(String reason) {
            tell(words.get(PanelWords.Word.NOT_SENT), reason);
        }

        @Override
        public void notChanged(String reason) {
            tell(words.get(PanelWords.Word.NOT_CHANGED), reason);
        }

        private void tell(String result, String reason) {
            String why = Texts.shorten(reason.strip(), LONGEST_REASON);
            notice(display, why.isEmpty() ? result : result + ": " + why);
        }
    }
}
