package org.oledgateway.render.image;

import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Pixels;

/** A picture fitted to a panel. Time counts in milliseconds from when it was first shown. Safe for any thread. */
public final class Animation {
    private final Frames frames;
    private final Size picture;
    private final Size panel;
    private final int white;

    // Frames are drawn when they are due: all of them together might not fit the heap.
    private volatile @Nullable Drawn latest;

    private record Drawn(int index, Pixels pixels) {}

    Animation(Frames frames, Size picture, Size panel, int white) {
        this.frames = frames;
        this.picture = picture;
        this.panel = panel;
        this.white = white;
    }

    /** Whether it was fitted to these measures. */
    public boolean isFor(int width, int height, int highestLevel) {
        return panel.width() == width && panel.height() == height && white == highestLevel;
    }

    public Pixels frameAt(long millis) {
        int index = frames.indexAt(millis);
        Drawn drawn = latest;
        if (drawn == null || drawn.index() != index) {
            drawn = new Drawn(index, draw(frames.frame(index)));
            latest = drawn;
        }
        return drawn.pixels();
    }

    /** How long after {@code millis} the next frame is due; {@link Long#MAX_VALUE} if none follows. */
    public long nextChange(long millis) {
        return frames.nextChange(millis);
    }

    private Pixels draw(Greys frame) {
        byte[] levels = new byte[panel.area()];
        if (levels.length > 0) {
            byte[] fitted = levels(frame);
            int corner =
                    (panel.height() - picture.height()) / 2 * panel.width() + (panel.width() - picture.width()) / 2;
            for (int y = 0; y < picture.height(); y++) {
                System.arraycopy(fitted, y * picture.width(), levels, corner + y * panel.width(), picture.width());
            }
        }
        return new Pixels(panel.width(), panel.height(), white, levels);
    }

    private byte[] levels(Greys frame) {
        Greys greys = frame.scaled(picture);
        if (frames.style() == Style.LINE_ART) {
            return white == 1 ? Levels.traced(greys, frame.brightest()) : Levels.rounded(greys, white);
        }
        if (frames.moves()) {
            return Levels.patterned(greys, white);
        }
        return Levels.diffused(white == 1 ? Levels.sharpened(greys) : greys, white);
    }
}
