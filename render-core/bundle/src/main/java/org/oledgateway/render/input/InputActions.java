package org.oledgateway.render.input;

import org.oledgateway.content.Values;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.schedule.Activity;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.touch.TouchEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that an input can do beyond its own display: set a value, end an alert, wake a panel and send events. */
public final class InputActions {
    private static final Logger LOG = LoggerFactory.getLogger(InputActions.class);

    public final Listeners<TouchEvent> touches;
    public final Listeners<ControlEvent> controls;
    private final Scheduler scheduler;
    private final Values values;
    private final AlertQueue alerts;
    private final Activity activity;
    private volatile Runnable onDismissal = () -> {};

    public InputActions(Scheduler scheduler, Guard guard, Values values, AlertQueue alerts, Activity activity) {
        this.scheduler = scheduler;
        this.values = values;
        this.alerts = alerts;
        this.activity = activity;
        touches = new Listeners<>("touch listener", guard, scheduler);
        controls = new Listeners<>("control listener", guard, scheduler);
    }

    /** The listener hears when an alert is ended by hand, since other displays may show it too. */
    public void onDismissal(Runnable listener) {
        onDismissal = listener;
    }

    void wake(String display) {
        activity.record(DisplaySelector.of(display), scheduler.now());
    }

    void send(TouchEvent event) {
        touches.send(event);
        if (event.button() != null) {
            controls.send(new ControlEvent.Tap(event));
        }
    }

    void change(String display, String key, String value) {
        try {
            values.set(key, value, null);
        } catch (IllegalArgumentException e) {
            LOG.warn("the change on display {} was refused: {}", display, Texts.reason(e));
            return;
        }
        controls.send(new ControlEvent.Change(display, key, value));
    }

    void dismiss(String display, AlertQueue.Alert alert) {
        if (alerts.end(alert::isSame)) {
            controls.send(new ControlEvent.Dismissal(display, alert.text()));
            onDismissal.run();
        }
    }
}
