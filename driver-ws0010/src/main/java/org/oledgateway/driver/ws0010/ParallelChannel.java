package org.oledgateway.driver.ws0010;

import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.kit.link.ParallelPins;

/** A 6800 or 8080 bus of four or eight lines. */
final class ParallelChannel extends Channel {
    private static final int ZEROS_TO_SYNCHRONISE = 5;
    private static final int BUSY = 0x80;

    /** With their pauses, twice as long as the slowest instruction. */
    private static final int MOST_POLLS = 130;

    private final ParallelPins pins;
    private final boolean readsBusyFlag;

    ParallelChannel(Port port, Wiring wiring, int slowdown) throws BusException {
        super(port, slowdown);
        readsBusyFlag = wiring.via() instanceof Wiring.Via6800 via && via.rw().isPresent();
        pins = new ParallelPins(port, wiring, readsBusyFlag, STROBE_NANOS * slowdown);
    }

    @Override
    void write(boolean data, int value, long nanos) throws BusException {
        strobeByte(data, value);
        if (readsBusyFlag) {
            awaitReady();
        } else {
            pause(nanos);
        }
    }

    /** After five zeros a chip in four-bit mode waits for a low nibble. Until then its busy flag means nothing. */
    @Override
    void synchronise(int fontTable) throws BusException {
        if (pins.recover()) {
            // The cycle may have completed any instruction.
            pause(HOME_NANOS);
        }
        int function = Instruction.function(pins.width() == 8, fontTable);
        if (pins.width() == 8) {
            // After power-on no instruction may precede the function set. A chip that noise has put into four-bit mode
            // sees half a byte, which may complete the slowest instruction.
            strobe(function, HOME_NANOS);
        }
        for (int i = 0; i < ZEROS_TO_SYNCHRONISE; i++) {
            strobe(0, USUAL_NANOS);
        }
        if (pins.width() == 4) {
            // In four-bit mode this completes "home"; in eight-bit mode it chooses four bits.
            strobe(0x2, HOME_NANOS);
        } else {
            // A chip in eight-bit mode takes these as an address, the function set and another address. One in four-bit
            // mode sees their upper halves: the end of "display off", and then the function set.
            strobe(0x80, USUAL_NANOS);
            strobe(function, USUAL_NANOS);
            strobe((function & 0x0F) << 4, USUAL_NANOS);
        }
        strobeByte(false, function);
        pause(USUAL_NANOS);
    }

    @Override
    void release() throws BusException {
        pins.deselect();
    }

    private void strobe(int bits, long nanos) throws BusException {
        pins.write(false, bits);
        pause(nanos);
    }

    private void strobeByte(boolean data, int value) throws BusException {
        if (pins.width() == 4) {
            pins.write(data, value >> 4);
            pins.write(data, value & 0x0F);
        } else {
            pins.write(data, value);
        }
    }

    private void awaitReady() throws BusException {
        for (int polls = 1; (pins.readStatus() & BUSY) != 0; polls++) {
            if (polls == MOST_POLLS) {
                throw new BusException(
                        BusException.Kind.FAILED,
                        "timed out on the WS0010's busy flag: check its power, R/W and DB7, or ground R/W and remove the rw key");
            }
            pause(USUAL_NANOS);
        }
    }
}
