package org.oledgateway.bus.linux.device;

import org.oledgateway.bus.Lines.Edge;

/** How a request's lines are set up: as outputs that start at {@code levels}, or as inputs. */
public record LineSetup(boolean output, long levels, Edge edge) {
    public static LineSetup outputs(long levels) {
        return new LineSetup(true, levels, Edge.NONE);
    }

    public static LineSetup inputs(Edge edge) {
        return new LineSetup(false, 0, edge);
    }

    boolean hasEdges() {
        return edge != Edge.NONE;
    }
}
