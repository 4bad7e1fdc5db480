package org.oledgateway.render.input;

/**
 * One move of the focus, or of an open edit.
 *
 * @param direction 1 or -1
 * @param stride how many steps of a number to take at once: a power of ten
 * @param leastStrides a stride is shortened until the number's range holds this many of them
 * @param wraps whether an edit goes round at its ends, because the input cannot step back
 */
record Step(int direction, long stride, int leastStrides, boolean wraps) {
    static final long FIRST_REPEAT_MILLIS = 500;
    static final long REPEAT_MILLIS = 120;

    private static final int REPEATS_PER_SPEED = 12;
    private static final int DETENTS_PER_SPEED = 25;
    private static final int TOP_SPEED = 15;

    static Step single(int direction, boolean wraps) {
        return new Step(direction, 1, 1, wraps);
    }

    /** The step of a key or finger that has repeated so often. A range of 200 steps or more speeds up. */
    static Step repeated(int direction, int repeats) {
        return new Step(direction, stride(repeats / REPEATS_PER_SPEED), 20, false);
    }

    /** The step of an encoder after so many quick detents. Short of 2,000 steps, each detent stays one step. */
    static Step turned(int direction, int detents) {
        return new Step(direction, stride(detents / DETENTS_PER_SPEED), 200, false);
    }

    private static long stride(int speed) {
        return Math.round(Math.pow(10, Math.min(speed, TOP_SPEED)));
    }
}
