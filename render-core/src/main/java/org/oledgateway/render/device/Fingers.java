package org.oledgateway.render.device;

import java.util.List;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** Takes what one touch device feels, on that device's thread. */
public interface Fingers {
    /** These are all the fingers that are down now. */
    void report(List<Sensor.Contact> contacts, TouchSettings settings, long now);

    /** Does what the passing of time asks for, and returns when it next will. */
    long tick(long now);

    /** The device is gone, so what became of the fingers is unknown. */
    void cancel();
}
