package org.oledgateway.bus.linux.device;

import org.oledgateway.bus.Lines.Edge;

/** How a request's lines are set up: as outputs that start at {@code levels}, or as inputs that may report edges. */
public record LineSetup(boolean output, long levels, boolean rising, boolean falling, Bias bias) {
    /** The GPIO chip's own resistor on an input. */
    public enum Bias {
        /** Whatever the device tree or an earlier user has set. */
        AS_IT_IS,
        NONE,
        PULL_UP,
        PULL_DOWN
    }

    public static LineSetup outputs(long levels) {
        return new LineSetup(true, levels, false, false, Bias.NONE);
    }

    public static LineSetup inputs(Edge edge) {
        return new LineSetup(false, 0, edge == Edge.RISING, edge == Edge.FALLING, Bias.NONE);
    }

    public static LineSetup contacts(Bias bias) {
        return new LineSetup(false, 0, true, true, bias);
    }

    boolean isPulled() {
        return bias == Bias.PULL_UP || bias == Bias.PULL_DOWN;
    }

    boolean hasEdges() {
        return rising || falling;
    }

    boolean hasBothEdges() {
        return rising && falling;
    }
}
