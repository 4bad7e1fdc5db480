package org.oledgateway.render.image;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A picture's frames, and when each is shown. */
final class Frames {
    static final int FOR_EVER = Integer.MAX_VALUE;

    private final IntFunction<Greys> source;
    private final long[] ends;
    private final Style style;
    private final long lastChange;
    private final long bytes;

    /** {@code ends} says when each frame gives way in the first of the {@code plays}. The last frame then stays. */
    Frames(IntFunction<Greys> source, long[] ends, int plays, Style style, long bytes) {
        this.bytes = bytes;
        this.source = source;
        this.ends = ends;
        this.style = style;
        if (ends.length == 1) {
            lastChange = 0;
        } else {
            lastChange = plays == FOR_EVER ? Long.MAX_VALUE : (plays - 1) * length() + ends[ends.length - 2];
        }
    }

    static Frames still(Greys greys) {
        return new Frames(index -> greys, new long[] {1}, 1, Style.of(greys), greys.bytes());
    }

    long bytes() {
        return bytes + (long) Long.BYTES * ends.length;
    }

    Style style() {
        return style;
    }

    boolean moves() {
        return ends.length > 1;
    }

    Greys frame(int index) {
        return source.apply(index);
    }

    int indexAt(long millis) {
        int found = Arrays.binarySearch(ends, Math.min(Math.max(0, millis), lastChange) % length());
        return found >= 0 ? found + 1 : -found - 1;
    }

    long nextChange(long millis) {
        long now = Math.max(0, millis);
        return now >= lastChange ? Long.MAX_VALUE : ends[indexAt(now)] - now % length();
    }

    private long length() {
        return ends[ends.length - 1];
    }
}
