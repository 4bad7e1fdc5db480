package org.oledgateway.render.image;

/**
 * Scales a picture whose rows come one at a time, in any order. Each new pixel is the mean of the area that it covers,
 * so enlarging by a whole factor repeats pixels.
 *
 * <p>Lengths are in units that make both grids whole: an old pixel is as long as the new side, and the reverse.
 */
final class Scaler {
    private final Size from;
    private final Size to;
    private final int[] sums;
    private final int[] scaledRow;

    /** {@code from} may have up to 8 megapixels. */
    Scaler(Size from, Size to) {
        this.from = from;
        this.to = to;
        sums = new int[to.area()];
        scaledRow = new int[to.width()];
    }

    /** Takes row {@code y}, which lies in {@code greys} from {@code start} on. */
    void add(int y, byte[] greys, int start) {
        for (int x = 0; x < scaledRow.length; x++) {
            int left = x * from.width();
            int right = left + from.width();
            int sum = 0;
            for (int old = left / to.width(); old * to.width() < right; old++) {
                sum += overlap(left, right, old * to.width(), to.width()) * (greys[start + old] & 0xff);
            }
            scaledRow[x] = sum;
        }
        int top = y * to.height();
        int bottom = top + to.height();
        for (int row = top / from.height(); row * from.height() < bottom; row++) {
            int weight = overlap(top, bottom, row * from.height(), from.height());
            for (int x = 0; x < scaledRow.length; x++) {
                sums[row * scaledRow.length + x] += weight * scaledRow[x];
            }
        }
    }

    /** Once every row has been added. */
    Greys greys() {
        byte[] means = new byte[sums.length];
        for (int i = 0; i < means.length; i++) {
            means[i] = (byte) ((sums[i] + from.area() / 2) / from.area());
        }
        return new Greys(to, means);
    }

    private static int overlap(int first, int end, int start, int length) {
        return Math.min(end, start + length) - Math.max(first, start);
    }
}
