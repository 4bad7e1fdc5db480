package org.oledgateway.render.widget;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.image.Animation;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.screen.Item;

/** A picture or animation from a file, shrunk if need be and never enlarged. */
final class ImageFigure extends Figure {
    private final Picture picture;
    private @Nullable Animation fitted;

    ImageFigure(Item.Image item) {
        picture = item.picture();
    }

    @Override
    public boolean fill(Item next) {
        return next instanceof Item.Image item && item.picture().equals(picture);
    }

    @Override
    public @Nullable Box size(int width, int height) {
        if (width <= 0 || height <= 0) {
            return null;
        }
        double scale = Math.min(1, Math.min((double) width / picture.width(), (double) height / picture.height()));
        int shownWidth = (int) Math.round(picture.width() * scale);
        int shownHeight = (int) Math.round(picture.height() * scale);
        return new Box(0, 0, Math.max(1, shownWidth), Math.max(1, shownHeight));
    }

    @Override
    public @Nullable Text asText() {
        return null;
    }

    @Override
    void paint(Surface surface, Timing timing) {
        if (fitted == null || !fitted.isFor(surface.width(), surface.height(), surface.white())) {
            fitted = picture.fit(surface.width(), surface.height(), surface.white());
        }
        surface.bitmap(0, 0, timing.play(fitted));
    }
}
