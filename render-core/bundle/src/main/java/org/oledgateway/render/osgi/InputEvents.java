package org.oledgateway.render.osgi;

import org.oledgateway.alarm.AlarmEvent;
import org.oledgateway.alarm.AlarmListener;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.ControlListener;
import org.oledgateway.touch.TouchEvent;
import org.oledgateway.touch.TouchListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

/** Posts touch events, buttons' presses, changes, dismissals and alarms to Event Admin, where there is one. */
@Component
public final class InputEvents implements TouchListener, ControlListener, AlarmListener {
    private static final String TOPICS = "org/oledgateway/";

    private final EventAdmin events;

    @Activate
    public InputEvents(@Reference EventAdmin events) {
        this.events = events;
    }

    @Override
    public void touched(TouchEvent event) {
        events.postEvent(new Event(TOPICS + "touch", event.fields()));
        if (event.button() != null) {
            events.postEvent(new Event(TOPICS + "button", event.fields()));
        }
    }

    @Override
    public void handle(ControlEvent event) {
        if (!(event instanceof ControlEvent.Tap)) {
            events.postEvent(new Event(TOPICS + event.type(), event.fields()));
        }
    }

    @Override
    public void alarmChanged(AlarmEvent event) {
        events.postEvent(new Event(TOPICS + "alarm", event.fields()));
    }
}
