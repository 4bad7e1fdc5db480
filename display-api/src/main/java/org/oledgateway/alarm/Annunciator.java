package org.oledgateway.alarm;

import java.util.List;
import org.oledgateway.content.Registration;
import org.osgi.annotation.versioning.ProviderType;

/** Puts one bundle's alarms on all displays and into the status. Closing it takes them off. No method waits. */
@ProviderType
public interface Annunciator extends Registration {
    /** The most alarms of one annunciator. */
    int MOST = 200;

    /**
     * Replaces its alarms. Those that are not acknowledged stand above everything, and keep the panels lit.
     *
     * @throws IllegalArgumentException if they are too many, or a text is longer than an alert's may be
     */
    void show(List<Alarm> alarms);

    /** Sends an event to every {@link AlarmListener}. */
    void announce(AlarmEvent event);
}
