package org.oledgateway.bus.simulator;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The bench on which devices with {@code bus = sim} stand. */
@ProviderType
public interface Simulator {
    /** The module that the display of this name opened last. It keeps its state while it is closed, as hardware does. */
    Optional<SimulatedModule> module(String display);
}
