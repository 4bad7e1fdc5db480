package org.oledgateway.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.oledgateway.bus.simulator.SimulatedModule;

/** A display controller with its glass. */
sealed interface Chip permits Solomon, Ws0010 {
    int width();

    int height();

    void write(boolean data, int value);

    int readStatus();

    /** Registers return to their reset values, and RAM holds noise. */
    void losePower();

    /** Leaves registers and RAM at random, and a command or a byte half received. */
    void scramble();

    SimulatedModule.Glass glass();

    default SimulatedModule.Glass draw(int white, boolean on, int contrast, IntBinaryOperator levelAt) {
        List<String> rows = new ArrayList<>();
        char[] row = new char[width()];
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = Character.forDigit(on ? levelAt.applyAsInt(x, y) : 0, 16);
            }
            rows.add(new String(row));
        }
        return new SimulatedModule.Glass(width(), height(), white, List.copyOf(rows), on, contrast);
    }
}
