package org.oledgateway.bus.simulator;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A display controller with its glass. The simulator decodes I2C, SPI and the parallel interfaces into bytes for it, and
 * calls it from one thread at a time.
 */
@ConsumerType
public interface SimulatedChip {
    /** Takes a byte; {@code data} is the level of D/C. */
    void write(boolean data, int value);

    /** What the reset pin does: registers return to their reset values, and RAM stays. */
    void reset();

    /** Leaves registers and RAM at random, as electrical noise might. */
    void scramble();

    SimulatedModule.Glass glass();

    /** Registers return to their reset values, and RAM holds noise. A new chip starts with this. */
    default void losePower() {
        scramble();
        reset();
    }

    /** A word of a serial interface that carries D/C with each byte. */
    default void writeSerial(boolean data, int value) {
        write(data, value);
    }

    /** Where it answers on I2C while the wiring names no address. */
    default int usualI2cAddress() {
        return 0x3C;
    }

    /** Whether I2C messages start with Solomon's control byte. If not, each of their bytes arrives as data. */
    default boolean hasI2cControlByte() {
        return true;
    }

    /** The answer to a parallel read with D/C low. */
    default int readStatus() {
        return 0;
    }

    /** As {@link SimulatedModule#text}. */
    default List<String> text() {
        return List.of();
    }

    /** A shorter reset pulse is a violation. */
    default long shortestResetNanos() {
        return 100_000;
    }

    /** A faster SPI clock is a violation. */
    default int fastestSpiHertz() {
        return 10_000_000;
    }
}
