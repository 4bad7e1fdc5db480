package org.oledgateway.render.image;

/** Averages a still picture's pixels, as they come and in any order, so that a large one is never held whole. */
final class Reducer {
    /** Twice the longest side of a panel, so that fitting still has detail to average. */
    private static final int MAX_SIDE = 512;

    private final Size source;
    private final int step;
    private final Size reduced;
    private final int[] sums;

    Reducer(Size source) {
        this.source = source;
        step = (Math.max(source.width(), source.height()) + MAX_SIDE - 1) / MAX_SIDE;
        reduced = source.dividedBy(step);
        sums = new int[reduced.area()];
    }

    /** Takes greys that lie {@code stride} apart in row {@code y} from {@code left} on. */
    void add(int y, int left, int stride, int[] greys) {
        int cell = y / step * reduced.width();
        int offset = left;
        for (int i = 0; i < greys.length; i++, offset += stride) {
            for (; offset >= step; offset -= step) {
                cell++;
            }
            sums[cell] += greys[i];
        }
    }

    Greys greys() {
        byte[] means = new byte[sums.length];
        for (int y = 0, cell = 0; y < reduced.height(); y++) {
            int rows = Math.min(step, source.height() - y * step);
            for (int x = 0; x < reduced.width(); x++, cell++) {
                int count = rows * Math.min(step, source.width() - x * step);
                means[cell] = (byte) (count == 1 ? sums[cell] : (sums[cell] + count / 2) / count);
            }
        }
        return new Greys(reduced, means);
    }
}
