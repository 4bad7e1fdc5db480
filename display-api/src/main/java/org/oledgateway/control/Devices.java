package org.oledgateway.control;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Frame;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.input.Key;
import org.oledgateway.touch.TouchEvent;
import org.oledgateway.touch.TouchSettings;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The displays, touch devices and keys. A null {@code display} means the active one. A mistake throws an {@link
 * IllegalArgumentException} whose message is for the user.
 */
@ProviderType
public interface Devices {
    Status status();

    /** Waits until every device has had its first try and shows its picture, but no longer than {@code timeout}. */
    void awaitFirstTries(Duration timeout);

    /** The installed drivers. */
    List<Driver> drivers();

    /**
     * Replaces a display's module, and stores the change once the new one is online.
     *
     * @param settings configuration keys to add or override; an empty value removes one
     * @throws IOException with the reason, after the old display has been put back
     */
    void swap(String display, String module, Map<String, String> settings) throws IOException;

    /**
     * Shows three targets in turn, waits for a tap on each, and stores the axes that fit them in the touch's configuration.
     *
     * @param touch the name of a touch device, or of the display that it lies on
     * @return its settings from now on
     * @throws IOException with the reason, if nothing was stored
     */
    TouchSettings calibrate(String touch) throws IOException;

    /** Makes a display the active one while it is online, until the next restart. */
    void use(String display);

    /** Overrides a display's contrast until its configuration changes or the gateway restarts. */
    void contrast(@Nullable String display, int contrast);

    /** A display's current picture, upright as its reader sees it. */
    Frame picture(@Nullable String display);

    Wear wear(@Nullable String display);

    /** Starts a display's wear record anew, for a new panel. */
    void resetWear(@Nullable String display);

    /** The last 100 touch events, oldest first. */
    List<TouchEvent> touches();

    /** Presses a key as a person would, and returns once the result is on the glass or cannot get there. */
    void press(@Nullable String display, Key key);

    /** The last 100 presses of buttons, changes and dismissals, oldest first. */
    List<ControlEvent> events();

    /** The same, by their numbers. These count up by one from the first event since the start, so a gap is a loss. */
    SortedMap<Long, ControlEvent> numberedEvents();

    /** The fields of the last 100 control events and alarms' events, numbered in one series. */
    SortedMap<Long, Map<String, Object>> journal();

    /**
     * Acknowledges an alarm, and returns once that is on the glass. It does nothing to one that is acknowledged already.
     *
     * @throws IOException if the alarm's bundle has not done it within seconds
     */
    void acknowledge(String alarm) throws IOException;

    /**
     * Asks every display's render thread for a sign of life, for a watchdog. A panel that is offline or whose bus hangs
     * does not count against it.
     *
     * @return whether all have answered within {@code timeout}
     */
    boolean awaitRendering(Duration timeout);
}
