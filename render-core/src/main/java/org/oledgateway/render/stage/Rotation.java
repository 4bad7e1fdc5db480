package org.oledgateway.render.stage;

import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Pixels;

/** Between the picture as its reader sees it and the glass as it is mounted. */
public final class Rotation {
    /** A pixel. */
    public record Point(int x, int y) {}

    private Rotation() {}

    /** The pixel of the picture that lies at x and y on the glass. */
    public static Point toPicture(int x, int y, Format glass, int degrees) {
        return new Point(pictureX(x, y, glass, degrees), pictureY(x, y, glass, degrees));
    }

    /** Turns the picture clockwise. */
    static Frame toGlass(Frame picture, Format glass, int degrees) {
        if (degrees == 0) {
            return picture;
        }
        Pixels pixels = picture.pixels();
        return Pixels.of(glass.width(), glass.height(), glass.white(), (x, y) -> {
            return pixels.level(pictureX(x, y, glass, degrees), pictureY(x, y, glass, degrees));
        });
    }

    private static int pictureX(int x, int y, Format glass, int degrees) {
        return switch (degrees) {
            case 90 -> y;
            case 180 -> glass.width() - 1 - x;
            case 270 -> glass.height() - 1 - y;
            default -> x;
        };
    }

    private static int pictureY(int x, int y, Format glass, int degrees) {
        return switch (degrees) {
            case 90 -> glass.width() - 1 - x;
            case 180 -> glass.height() - 1 - y;
            case 270 -> x;
            default -> y;
        };
    }
}
