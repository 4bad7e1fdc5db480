package org.oledgateway.render.image;

import java.io.IOException;

/** A width and a height in pixels. */
record Size(int width, int height) {
    private static final int MAX_SIDE = 20_000;
    private static final int MAX_MEGAPIXELS = 65;

    /** The size that a file claims, if it is one that can be read in reasonable time. */
    static Size claimed(long width, long height) throws IOException {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IOException("it is %sx%s pixels; a side can have 1 to %s".formatted(width, height, MAX_SIDE));
        }
        return new Size((int) width, (int) height).atMost(MAX_MEGAPIXELS, "a picture");
    }

    Size atMost(int megapixels, String kind) throws IOException {
        if (area() > megapixels * 1_000_000) {
            throw new IOException(
                    "it is %sx%s pixels; the limit for %s is %s megapixels".formatted(width, height, kind, megapixels));
        }
        return this;
    }

    int area() {
        return width * height;
    }

    boolean holds(Size other) {
        return other.width <= width && other.height <= height;
    }

    /** The largest size of this aspect that {@code box} holds. */
    Size scaledTo(Size box) {
        double scale = Math.min((double) box.width / width, (double) box.height / height);
        return new Size(Math.max(1, (int) Math.round(width * scale)), Math.max(1, (int) Math.round(height * scale)));
    }

    /** The largest whole multiple of this size that {@code box} holds. */
    Size multipliedWithin(Size box) {
        int factor = Math.min(box.width / width, box.height / height);
        return new Size(width * factor, height * factor);
    }

    /** How many squares of {@code step} pixels it takes to cover this size. */
    Size dividedBy(int step) {
        return new Size((width + step - 1) / step, (height + step - 1) / step);
    }
}
