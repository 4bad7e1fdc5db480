package org.oledgateway.sim;

import java.util.Random;

/** One direction of the window through which the RAM pointer walks. */
final class Axis {
    private final int size;
    private int first;
    private int last;
    int position;

    Axis(int size) {
        this.size = size;
        reset();
    }

    void reset() {
        span(0, size - 1);
    }

    /** False if the range makes no sense, in which case it is taken as far as it fits. */
    boolean span(int from, int to) {
        first = from % size;
        last = to % size;
        position = first;
        return from <= to && to < size;
    }

    boolean atEnd() {
        return position == last;
    }

    /** Whether it wrapped. */
    boolean step() {
        boolean wraps = atEnd();
        position = wraps ? first : (position + 1) % size;
        return wraps;
    }

    void scramble(Random noise) {
        int from = noise.nextInt(size);
        span(from, from + noise.nextInt(size - from));
    }
}
