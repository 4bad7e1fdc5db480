package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.draw.CellGrid;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.image.Animation;
import org.oledgateway.render.image.Picture;

/** Draws what takes the whole panel and has no layout: a picture, an inspection pattern, or darkness. */
final class WholePictures {
    /** How many shapes of its own a character module can hold, in its CGRAM. */
    private static final int SHAPES = 8;

    /** A picture as large as the panel, and as large as a character module's shapes can cover. */
    private record Fitted(Picture picture, Animation whole, Animation part) {}

    private final Format format;
    private final Mounting mounting;
    private @Nullable Fitted fitted;

    WholePictures(Format format, Mounting mounting) {
        this.format = format;
        this.mounting = mounting;
    }

    Frame draw(Body body, int shift, Timing timing) {
        if (body instanceof Body.Image image) {
            return format instanceof Format.Characters cells
                    ? inCells(fit(image.picture()), cells, timing)
                    : inPixels(fit(image.picture()), shift, timing);
        }
        fitted = null;
        Pixels pattern = body instanceof Body.Inspection inspection
                ? inspection.pattern().draw(format, mounting)
                : body instanceof Body.Target target ? cross(target) : blank().pixels();
        return format instanceof Format.Characters cells ? cut(pattern, cells) : pattern;
    }

    private Pixels cross(Body.Target target) {
        var surface = new Surface(format.width(), format.height(), format.white());
        int arm = Math.max(1, Math.min(6, Math.min(format.width(), format.height()) / 8));
        surface.fill((long) target.x() - arm, target.y(), 2L * arm + 1, 1, Surface.BRIGHT);
        surface.fill(target.x(), (long) target.y() - arm, 1, 2L * arm + 1, Surface.BRIGHT);
        return surface.pixels();
    }

    private Fitted fit(Picture picture) {
        Fitted last = fitted;
        if (last == null || !last.picture().equals(picture)) {
            int rows = Math.max(1, Math.min(2, format.height() / Cell.HEIGHT));
            int width = Math.min(SHAPES / rows * Cell.WIDTH, format.width());
            last = new Fitted(
                    picture,
                    picture.fit(format.width(), format.height(), format.white()),
                    picture.fit(width, rows * Cell.HEIGHT, 1));
            fitted = last;
        }
        return last;
    }

    /** A picture moves only into the margins that its shape leaves. */
    private Pixels inPixels(Fitted shown, int step, Timing timing) {
        Picture picture = shown.picture();
        Pixels pixels = timing.play(shown.whole());
        double scale = Math.min((double) format.width() / picture.width(), (double) format.height() / picture.height());
        Shift shift = Shift.at(step, format);
        int x = Math.min(shift.x(), (int) (format.width() - picture.width() * scale) / 2);
        int y = Math.min(shift.y(), (int) (format.height() - picture.height() * scale) / 2);
        if (x == 0 && y == 0) {
            return pixels;
        }
        Surface frame = blank();
        frame.bitmap(x, y, pixels);
        return frame.pixels();
    }

    private Cells inCells(Fitted shown, Format.Characters grid, Timing timing) {
        Cells whole = cut(timing.play(shown.whole()), grid);
        Set<Cell> shapes = new HashSet<>(whole.cells());
        shapes.remove(Cell.BLANK);
        return shapes.size() <= SHAPES ? whole : cut(timing.play(shown.part()), grid);
    }

    /** Cuts a picture into cells, in the middle of the panel. */
    private Cells cut(Pixels picture, Format.Characters grid) {
        int left = (grid.width() - picture.width()) / 2 / Cell.WIDTH * Cell.WIDTH;
        int top = (grid.height() - picture.height()) / 2 / Cell.HEIGHT * Cell.HEIGHT;
        Surface surface = blank();
        surface.bitmap(left, top, picture);
        Pixels whole = surface.pixels();
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < grid.columns() * grid.rows(); i++) {
            int x = i % grid.columns() * Cell.WIDTH;
            int y = i / grid.columns() * Cell.HEIGHT;
            cells.add(CellGrid.drawing(row -> dots(whole, x, y + row)));
        }
        return new Cells(grid, cells, null);
    }

    private static int dots(Pixels picture, int x, int y) {
        int dots = 0;
        for (int column = x; column < x + Cell.WIDTH; column++) {
            dots = dots << 1 | picture.level(column, y);
        }
        return dots;
    }

    private Surface blank() {
        return new Surface(format.width(), format.height(), format.white());
    }
}
