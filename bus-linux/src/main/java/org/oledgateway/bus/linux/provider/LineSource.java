package org.oledgateway.bus.linux.provider;

import java.util.List;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.linux.device.GpioLines;
import org.oledgateway.bus.linux.device.LineSetup;

/** Requests lines of a device's GPIO chip. */
public interface LineSource {
    GpioLines request(List<Integer> offsets, LineSetup setup) throws BusException;
}
