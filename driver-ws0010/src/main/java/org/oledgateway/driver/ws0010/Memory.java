package org.oledgateway.driver.ws0010;

import org.oledgateway.bus.BusException;
import org.oledgateway.display.Frame;

/** What the chip's RAM holds in one of its two modes. */
sealed interface Memory permits TextMemory, GraphicMemory {
    /** Sends what differs from the last frame or, with {@code all}, everything that the glass shows. */
    void write(Frame frame, boolean inverted, boolean all) throws BusException;
}
