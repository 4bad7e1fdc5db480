package org.oledgateway.driver.ws0010;

import org.oledgateway.bus.BusException;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;

/** Carries bytes to the chip, and gives it the time that each takes. */
abstract sealed class Channel permits ParallelChannel, SerialChannel {
    static final long USUAL_NANOS = 100_000;
    static final long MODE_NANOS = 1_000_000;
    static final long HOME_NANOS = 2_000_000;

    /** The chip needs 250 ns. The rest is for a level shifter's slow edges, and for a Raspberry Pi 5's posted writes. */
    static final long STROBE_NANOS = 5_000;

    private final Port port;
    private final int slowdown;

    Channel(Port port, int slowdown) {
        this.port = port;
        this.slowdown = slowdown;
    }

    /** {@code slowdown} multiplies every wait and strobe. */
    static Channel open(Port port, Wiring wiring, int slowdown) throws BusException {
        return wiring.via() instanceof Wiring.ViaSerial via
                ? new SerialChannel(port, via, wiring.select().orElseThrow(), slowdown)
                : new ParallelChannel(port, wiring, slowdown);
    }

    final void pause(long nanos) {
        port.pause(nanos * slowdown);
    }

    final void instruct(int instruction) throws BusException {
        write(false, instruction, USUAL_NANOS);
    }

    final void data(int value) throws BusException {
        write(true, value, USUAL_NANOS);
    }

    /** Sends a byte, and returns once the chip is ready for the next, which takes it {@code nanos} at most. */
    abstract void write(boolean data, int value, long nanos) throws BusException;

    /** Gets in step with the chip, whatever its state, and sends the function set. A chip in step shows no sign. */
    abstract void synchronise(int fontTable) throws BusException;

    /** Ends an update. */
    abstract void release() throws BusException;
}
