package org.oledgateway.display;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that a driver publishes for each configuration, right or wrong, with that configuration's properties.
 * Publishing it touches no bus: the render bundle connects, on a thread of its own.
 */
@ConsumerType
public interface Display {
    /** Asked again whenever the service's properties change. */
    Setup<DisplaySettings> setup();
}
