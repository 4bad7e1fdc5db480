package org.oledgateway.output;

import org.oledgateway.display.Setup;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a driver of lamps and buzzers publishes for each configuration. */
@ConsumerType
public interface Output {
    /** Asked again whenever the service's properties change. */
    Setup<OutputSettings> setup();
}
