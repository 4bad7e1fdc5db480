package org.oledgateway.sim;

import java.util.Arrays;
import java.util.Map;
import org.oledgateway.bus.Lines;

/** A device as its port reaches it. */
interface Wires {
    /** Lines with no chip behind them, such as a lamp's. */
    Wires BARE = new Wires() {
        @Override
        public void linesChanged(Map<Integer, Boolean> driven) {}

        @Override
        public boolean level(int offset) {
            return false;
        }

        @Override
        public boolean acknowledges(int address) {
            return false;
        }

        @Override
        public void receiveI2c(byte[] bytes, int from, int to) {}
    };
    /** The host has set or released lines. {@code driven} has the level of each that it drives now. */
    void linesChanged(Map<Integer, Boolean> driven);

    /** The level of a line that the host does not drive. */
    boolean level(int offset);

    /** Whether the device has signalled an edge of this kind since the last call. */
    default boolean takeEdge(Lines.Edge edge) {
        return false;
    }

    boolean acknowledges(int address);

    void receiveI2c(byte[] bytes, int from, int to);

    default void sendI2c(byte[] reply) {
        Arrays.fill(reply, (byte) 0xFF);
    }

    default int fastestSpiHertz() {
        return 0;
    }

    default void receiveSpi(byte[] bytes, int from, int to) {}
}
