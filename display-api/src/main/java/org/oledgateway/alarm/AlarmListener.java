package org.oledgateway.alarm;

import org.osgi.annotation.versioning.ConsumerType;

/** Publish this service to get every alarm's events, in order. A listener that throws or hangs is set aside. */
@ConsumerType
public interface AlarmListener {
    void alarmChanged(AlarmEvent event);
}
