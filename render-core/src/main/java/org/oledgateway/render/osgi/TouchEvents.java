package org.oledgateway.render.osgi;

import org.oledgateway.touch.TouchEvent;
import org.oledgateway.touch.TouchListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

/** Posts touch events and buttons' presses to Event Admin, where there is one. */
@Component
public final class TouchEvents implements TouchListener {
    private final EventAdmin events;

    @Activate
    public TouchEvents(@Reference EventAdmin events) {
        this.events = events;
    }

    @Override
    public void touched(TouchEvent event) {
        events.postEvent(new Event("org/oledgateway/touch", event.fields()));
        if (event.button() != null) {
            events.postEvent(new Event("org/oledgateway/button", event.fields()));
        }
    }
}
