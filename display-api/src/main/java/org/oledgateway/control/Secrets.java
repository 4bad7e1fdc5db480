package org.oledgateway.control;

import org.osgi.annotation.versioning.ConsumerType;

/** Published where configurations hold passwords in encrypted form, as they do on Kura. */
@ConsumerType
public interface Secrets {
    /** The password as its user typed it. Text that is not encrypted comes back as it is. */
    String reveal(String stored);
}
