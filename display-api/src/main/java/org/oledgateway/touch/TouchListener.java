package org.oledgateway.touch;

import org.osgi.annotation.versioning.ConsumerType;

/** Publish this service to get every touch event, in order. A listener that throws or hangs is set aside. */
@ConsumerType
public interface TouchListener {
    void touched(TouchEvent event);
}
