package org.oledgateway.render.touch;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.render.device.DisplayKeeper;
import org.oledgateway.render.device.Fingers;
import org.oledgateway.render.device.Roster;
import org.oledgateway.render.stage.Director;
import org.oledgateway.render.touch.Gestures.Point;
import org.oledgateway.support.geometry.Rotation;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchEvent;
import org.oledgateway.touch.TouchSettings;

/** One touch device on its display: it places the contacts in the picture and acts on the gestures. */
public final class TouchSurface implements Fingers {
    private final Roster<DisplaySettings, DisplayKeeper> displays;
    private final Director director;
    private final Consumer<TouchEvent> listeners;
    private final Gestures gestures = new Gestures(this::act);
    private String display = "";
    /** The touch that wakes a panel was made blind, so it is ignored until the last finger lifts. */
    private boolean waking;

    public TouchSurface(
            Roster<DisplaySettings, DisplayKeeper> displays, Director director, Consumer<TouchEvent> listeners) {
        this.displays = displays;
        this.director = director;
        this.listeners = listeners;
    }

    @Override
    public void report(List<Sensor.Contact> contacts, TouchSettings settings, long now) {
        DisplayKeeper below = displays.keeper(settings.display()).orElse(null);
        if (below == null || (contacts.isEmpty() && gestures.idle())) {
            cancel();
            return;
        }
        display = below.name();
        waking |= director.attend(display) && gestures.idle();
        if (!waking) {
            Map<Integer, Point> down = new TreeMap<>();
            contacts.forEach(contact -> down.put(contact.id(), place(contact, settings, below.settings())));
            gestures.report(down, now);
        }
    }

    @Override
    public long tick(long now) {
        return gestures.tick(now);
    }

    @Override
    public void cancel() {
        gestures.cancel();
        waking = false;
    }

    private static Point place(Sensor.Contact contact, TouchSettings touch, DisplaySettings display) {
        Format glass = display.panel().format();
        int x = pixel(touch.swapAxes() ? contact.y() : contact.x(), glass.width(), touch.mirrorX());
        int y = pixel(touch.swapAxes() ? contact.x() : contact.y(), glass.height(), touch.mirrorY());
        var rotation = new Rotation(display.rotation(), glass.width(), glass.height());
        return new Point(rotation.sourceX(x, y), rotation.sourceY(x, y));
    }

    private static int pixel(double share, int pixels, boolean mirrored) {
        int pixel = Math.max(0, Math.min((int) (share * pixels), pixels - 1));
        return mirrored ? pixels - 1 - pixel : pixel;
    }

    private void act(TouchEvent.Type type, Point at, int finger) {
        String button = null;
        switch (type) {
            case TAP -> button = director.tap(display, at.x(), at.y());
            case SWIPE_LEFT, SWIPE_UP -> director.swipe(display, 1);
            case SWIPE_RIGHT, SWIPE_DOWN -> director.swipe(display, -1);
            default -> {}
        }
        listeners.accept(new TouchEvent(display, type, at.x(), at.y(), finger, button));
    }
}
