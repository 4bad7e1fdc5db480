package org.oledgateway.render.layout;

import org.oledgateway.content.Canvas;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.text.Printable;

/** The canvas that other bundles draw on. However large their figures, only what is visible takes time. */
record LayerCanvas(Surface surface, Layer.Region visible) implements Canvas {
    @Override
    public int width() {
        return surface.width();
    }

    @Override
    public int height() {
        return surface.height();
    }

    @Override
    public void pixel(int x, int y, int level) {
        surface.dot(x, y, level);
    }

    @Override
    public void line(int fromX, int fromY, int toX, int toY, int level) {
        double across = (double) toX - fromX;
        double down = (double) toY - fromY;
        boolean steep = Math.abs(down) > Math.abs(across);
        int from = steep ? fromY : fromX;
        int to = steep ? toY : toX;
        long start = steep ? visible.y() : visible.x();
        long last = Math.min(Math.max(from, to), start + (steep ? visible.height() : visible.width()));
        double slope = from == to ? 0 : steep ? across / down : down / across;
        for (long along = Math.max(Math.min(from, to), start); along <= last; along++) {
            long aside = Math.round((steep ? fromX : fromY) + slope * (double) (along - from));
            surface.dot(steep ? aside : along, steep ? along : aside, level);
        }
    }

    @Override
    public void box(int x, int y, int width, int height, int level) {
        surface.box(x, y, width, height, level);
    }

    @Override
    public void fill(int x, int y, int width, int height, int level) {
        surface.fill(x, y, width, height, level);
    }

    @Override
    public void text(int x, int y, String text, int size, int level) {
        Font font = Fonts.upTo(size);
        surface.text(x, (long) y + font.ascent(), Printable.of(text), font, level);
    }

    @Override
    public int textWidth(String text, int size) {
        return Fonts.upTo(size).width(Printable.of(text));
    }

    @Override
    public void bitmap(int x, int y, Pixels bitmap) {
        surface.bitmap(x, y, bitmap);
    }
}
