package org.oledgateway.render.layout;

import java.util.function.IntBinaryOperator;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.support.geometry.Rotation;

/** The patterns that show dead lines, uneven light and wrong geometry. Users type the names in lower case. */
public enum InspectionPattern {
    CHECKER,
    ON,
    OFF,
    BORDER,
    LINES,
    RAMP,
    ORIENTATION,
    RULER;

    /** On character cells, none takes more than eight shapes. */
    Pixels draw(Format format, Mounting mounting) {
        int width = format.width();
        int height = format.height();
        var surface = new Surface(width, height, format.white());
        switch (this) {
            case CHECKER -> surface.paint((x, y) -> (x + y) % 2 == 0 ? Surface.BRIGHT : 0);
            case ON -> surface.fill(0, 0, width, height, Surface.BRIGHT);
            case OFF -> {}
            case BORDER -> surface.box(0, 0, width, height, Surface.BRIGHT);
            case LINES -> surface.paint((x, y) -> y % 2 == 0 ? Surface.BRIGHT : 0);
            case RAMP -> surface.paint((x, y) -> ramp(format, x, y));
            case ORIENTATION -> orientation(surface, format);
            case RULER -> surface.paint(ruler(format, mounting));
        }
        return surface.pixels();
    }

    private static int ramp(Format format, int x, int y) {
        if (format instanceof Format.Characters cells) {
            int rows = 1 + x / Cell.WIDTH * Cell.HEIGHT / cells.columns();
            return Cell.HEIGHT - y % Cell.HEIGHT <= rows ? Surface.BRIGHT : 0;
        }
        int level = x * (Surface.BRIGHT + 1) / format.width();
        if (format.white() > 1) {
            return level;
        }
        return Surface.dithered(x, y, (double) level / Surface.BRIGHT) ? Surface.BRIGHT : 0;
    }

    /** Along the controller's columns, however the picture is turned: a tick on every second, and a number on every twentieth. */
    private static IntBinaryOperator ruler(Format format, Mounting mounting) {
        if (format instanceof Format.Characters) {
            return (x, y) -> ramp(format, x, y);
        }
        boolean across = mounting.rotation() % 180 != 0;
        var glass =
                new Surface(across ? format.height() : format.width(), across ? format.width() : format.height(), 1);
        Font font = Fonts.upTo(7);
        int baseline = 6 + font.digitHeight();
        for (int x = 0; x < glass.width(); x++) {
            int column = mounting.columnOffset() + x;
            String number = Integer.toString(column);
            glass.fill(
                    x,
                    0,
                    1,
                    column % 20 == 0 ? baseline : column % 10 == 0 ? 5 : column % 2 == 0 ? 2 : 0,
                    Surface.BRIGHT);
            if (column % 20 == 0 && x + 2 + font.width(number) <= glass.width()) {
                glass.text(x + 2L, baseline, number, font, Surface.BRIGHT);
            }
        }
        Pixels ruler = glass.pixels();
        return new Rotation(mounting.rotation(), glass.width(), glass.height())
                .inverse()
                .turn((x, y) -> ruler.level(x, y) * Surface.BRIGHT);
    }

    /** An F, which no turn or mirror leaves alike, in the top left corner, and a dot in each of the others. */
    private static void orientation(Surface surface, Format format) {
        int right = surface.width() - 1;
        int bottom = surface.height() - 1;
        int size = format instanceof Format.Characters ? Math.min(surface.height(), 2 * Cell.HEIGHT) : surface.height();
        long stroke = Math.max(1, Math.min(surface.width(), size) / 8);
        surface.fill(0, 0, stroke, 7 * stroke, Surface.BRIGHT);
        surface.fill(0, 0, 5 * stroke, stroke, Surface.BRIGHT);
        surface.fill(0, 3 * stroke, 4 * stroke, stroke, Surface.BRIGHT);
        surface.fill(right, 0, 1, 1, Surface.BRIGHT);
        surface.fill(0, bottom, 1, 1, Surface.BRIGHT);
        surface.fill(right, bottom, 1, 1, Surface.BRIGHT);
    }
}
