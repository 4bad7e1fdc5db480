package org.oledgateway.render.input;

import java.util.List;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.Sensor;

/** Follows one sensor's reports, since a palm that lifts shrinks to a finger before it is gone. */
public final class PalmFilter {
    /** A palm that was reported with no point may never be reported as lifted, so it is gone after this long a silence. */
    private static final long SILENCE_MILLIS = 250;

    private long lastsUntil = Long.MIN_VALUE;

    /** Whether this report comes from a palm. */
    public boolean isPalm(List<Sensor.Contact> contacts, long now) {
        boolean palm = contacts.contains(Sensor.Contact.PALM) || (now < lastsUntil && !contacts.isEmpty());
        lastsUntil = !palm
                ? Long.MIN_VALUE
                : contacts.equals(List.of(Sensor.Contact.PALM)) ? now + SILENCE_MILLIS : Scheduler.NEVER;
        return palm;
    }
}
