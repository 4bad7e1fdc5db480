package org.oledgateway.touch;

import org.oledgateway.display.Setup;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a touch driver publishes for each configuration, as a display driver publishes a display. */
@ConsumerType
public interface Touch {
    /** Asked again whenever the service's properties change. */
    Setup<TouchSettings> setup();
}
