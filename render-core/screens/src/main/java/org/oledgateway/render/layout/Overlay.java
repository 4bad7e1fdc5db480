package org.oledgateway.render.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Canvas;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.draw.Surface;

/** What a layer has drawn, ready to be laid over frames. Immutable. */
public final class Overlay {
    private static final byte TRANSPARENT = -1;

    private final Layer.Region region;
    private final double opacity;
    private final byte[] levels;

    private Overlay(Layer.Region region, double opacity, byte[] levels) {
        this.region = region;
        this.opacity = opacity;
        this.levels = levels;
    }

    /** Runs {@code drawing} on a transparent canvas the size of {@code region}, and keeps what lies on the panel. */
    public static Overlay draw(Layer.Region region, double opacity, Format format, Consumer<Canvas> drawing) {
        int left = Surface.clamp(region.x(), 0, format.width());
        int top = Surface.clamp(region.y(), 0, format.height());
        int right = Surface.clamp((long) region.x() + region.width(), left, format.width());
        int bottom = Surface.clamp((long) region.y() + region.height(), top, format.height());
        var shown = new Layer.Region(left, top, right - left, bottom - top);
        byte[] levels = new byte[shown.width() * shown.height()];
        Arrays.fill(levels, TRANSPARENT);
        long hiddenX = (long) shown.x() - region.x();
        long hiddenY = (long) shown.y() - region.y();
        Surface surface = new Surface(levels, shown.width(), shown.height(), Surface.BRIGHT)
                .window(-hiddenX, -hiddenY, region.width(), region.height());
        drawing.accept(new LayerCanvas(
                surface, new Layer.Region((int) hiddenX, (int) hiddenY, shown.width(), shown.height())));
        return new Overlay(shown, opacity > 0 ? Math.min(1, opacity) : 0, levels.clone());
    }

    /** A picture with overlays on it, the deepest first. */
    static Pixels layOver(Pixels below, List<Overlay> overlays) {
        byte[] levels = new byte[below.width() * below.height()];
        below.copyRows(0, below.height(), levels);
        var frame = new Surface(levels, below.width(), below.height(), below.white());
        for (Overlay overlay : overlays) {
            overlay.layOver(frame);
        }
        return frame.pixels();
    }

    /** Greys blend. A panel without them takes an even share of the overlay's pixels. */
    private void layOver(Surface frame) {
        Pixels below = frame.pixels();
        frame.window(region.x(), region.y(), region.width(), region.height()).paint((x, y) -> {
            int under = below.level(region.x() + x, region.y() + y) * Surface.BRIGHT / below.white();
            int over = levels[y * region.width() + x];
            if (over == TRANSPARENT) {
                return under;
            }
            if (frame.isGrey()) {
                return (int) Math.round(under + (over - under) * opacity);
            }
            return Surface.dithered(region.x() + x, region.y() + y, opacity) ? over : under;
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Overlay that
                && region.equals(that.region)
                && opacity == that.opacity
                && Arrays.equals(levels, that.levels);
    }

    @Override
    public int hashCode() {
        return 31 * region.hashCode() + Arrays.hashCode(levels);
    }
}
