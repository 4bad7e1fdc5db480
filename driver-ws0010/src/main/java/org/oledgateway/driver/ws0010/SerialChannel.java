package org.oledgateway.driver.ws0010;

import java.util.List;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Lines;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;

/** Words of ten bits (RS, R/W, the byte), each taken as the clock rises. SPI hardware can rarely send those. */
final class SerialChannel extends Channel {
    private static final int CLOCK = 1;
    private static final int DATA = 2;
    private static final int DESELECTED = 4;
    private static final int RS_BIT = 9;

    private final Lines lines;

    SerialChannel(Port port, Wiring.ViaSerial via, int select, int slowdown) throws BusException {
        super(port, slowdown);
        lines = port.outputs(List.of(via.clock(), via.data(), select), CLOCK | DESELECTED);
    }

    @Override
    void write(boolean data, int value, long nanos) throws BusException {
        int word = (data ? 1 << RS_BIT : 0) | value;
        set(CLOCK);
        for (int bit = RS_BIT; bit >= 0; bit--) {
            int level = (word >> bit & 1) * DATA;
            set(level);
            set(level | CLOCK);
        }
        set(CLOCK | DESELECTED);
        pause(nanos);
    }

    /** Deselecting drops a word that was cut short; the clock stays low meanwhile, lest it complete one. */
    @Override
    void synchronise(int fontTable) throws BusException {
        set(DESELECTED);
        set(CLOCK | DESELECTED);
        pause(HOME_NANOS);
        instruct(Instruction.function(true, fontTable));
    }

    @Override
    void release() {
        // Each word ends deselected.
    }

    private void set(int levels) throws BusException {
        lines.set(levels);
        pause(STROBE_NANOS);
    }
}
