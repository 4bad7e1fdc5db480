package org.oledgateway.render.screen.control;

/**
 * One move of the focus, or of an open edit.
 *
 * @param direction 1 or -1
 * @param stride how many steps of a number to take at once: a power of ten
 * @param leastStrides a stride is shortened until the number's range holds this many of them
 * @param wraps whether an edit goes round at its ends, because the input cannot step back
 */
public record Step(int direction, long stride, int leastStrides, boolean wraps) {
    public static final long FIRST_REPEAT_MILLIS = 500;
    public static final long REPEAT_MILLIS = 120;

    private static final int REPEATS_PER_SPEED = 12;
    private static final int DETENTS_PER_SPEED = 25;
    private static final int TOP_SPEED = 15;

    public static Step single(int direction, boolean wraps) {
        return new Step(direction, 1, 1, wraps);
    }

    /** The step of a key or finger that has repeated so often. A range of 200 steps or more speeds up. */
    public static Step repeated(int direction, int repeats) {
        return new Step(direction, stride(repeats / REPEATS_PER_SPEED), 20, false);
    }

    /** The step of an encoder after so many quick detents. Short of 2,000 steps, each detent stays one step. */
    public static Step turned(int direction, int detents) {
        return new Step(direction, stride(detents / DETENTS_PER_SPEED), 200, false);
    }

    /** The place that it leads to among {@code count}, from the one at {@code index}. */
    int from(int index, int count) {
        int next = index + direction;
        return wraps ? Math.floorMod(next, count) : Math.max(0, Math.min(next, count - 1));
    }

    private static long stride(int speed) {
        return Math.round(Math.pow(10, Math.min(speed, TOP_SPEED)));
    }
}
