package org.oledgateway.content;

import org.oledgateway.display.Pixels;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a layer draws on. Levels run from 0 (dark) to {@link #WHITE}, and a panel without greys lights the upper half of
 * them. Whatever falls outside is cut off.
 */
@ProviderType
public interface Canvas {
    int WHITE = 15;

    int width();

    int height();

    void pixel(int x, int y, int level);

    void line(int fromX, int fromY, int toX, int toY, int level);

    /** The outline of a rectangle. */
    void box(int x, int y, int width, int height, int level);

    void fill(int x, int y, int width, int height, int level);

    /** Writes with its top left at x and y, in the largest font that is no taller than {@code size}, or the smallest. */
    void text(int x, int y, String text, int size, int level);

    int textWidth(String text, int size);

    void bitmap(int x, int y, Pixels bitmap);
}
