package org.oledgateway.display;

/** The shape of the frames that a display takes. */
public sealed interface Format {
    /** In pixels; the gaps between character cells do not count. */
    int width();

    int height();

    /** The highest level: 1, or 15 on a grey panel. */
    int white();

    /** A matrix of pixels, which takes {@link Pixels}. */
    record Matrix(int width, int height, int white) implements Format {}

    /** Lines of 5x8 character cells, which take {@link Cells}. */
    record Characters(int columns, int rows) implements Format {
        @Override
        public int width() {
            return columns * Cell.WIDTH;
        }

        @Override
        public int height() {
            return rows * Cell.HEIGHT;
        }

        @Override
        public int white() {
            return 1;
        }
    }
}
