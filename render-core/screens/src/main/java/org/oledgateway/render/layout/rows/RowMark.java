package org.oledgateway.render.layout.rows;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Line;

/** Holds how one row stands out now, so that its layout can outlive a change of that. */
public final class RowMark {
    private Line.Emphasis emphasis;
    private int version;

    RowMark(Line.Emphasis emphasis) {
        this.emphasis = emphasis;
    }

    /** Takes the row's next emphasis, unless that needs other room. Returns whether it took it. */
    boolean fill(Line.@Nullable Emphasis next) {
        if (next == null || next.mayHighlight() != emphasis.mayHighlight()) {
            return false;
        }
        version += next.equals(emphasis) ? 0 : 1;
        emphasis = next;
        return true;
    }

    public Line.Emphasis emphasis() {
        return emphasis;
    }

    public int version() {
        return version;
    }
}
