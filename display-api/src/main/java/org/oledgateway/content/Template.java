package org.oledgateway.content;

import org.osgi.annotation.versioning.ProviderType;

/** A text with values in it. Until it is closed, its sources are read and the history that it names is recorded. */
@ProviderType
public interface Template extends Registration {
    /** With the present values, and a dash for each that is missing. */
    String fill();
}
