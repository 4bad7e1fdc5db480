package org.oledgateway.render.input;

import java.util.List;
import java.util.Optional;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** Finds which of the eight ways of mounting a touch sensor puts some taps on their targets. */
public final class SensorAxes {
    /** How far a tap may miss, as a share of the picture's width or height. Wrong axes miss a target by a half. */
    private static final double MOST_MISS = 0.24;

    private SensorAxes() {}

    /** Near three corners, so that every other way moves one of them far. */
    public static List<Point> targets(Format picture) {
        int left = picture.width() / 5;
        int top = picture.height() / 5;
        return List.of(
                new Point(left, top),
                new Point(picture.width() - 1 - left, top),
                new Point(left, picture.height() - 1 - top));
    }

    /** {@code touch} with the axes that fit one tap on each of the {@link #targets}; empty if none do. */
    public static Optional<TouchSettings> fit(List<Sensor.Contact> taps, TouchSettings touch, DisplaySettings display) {
        Format picture = display.pictureFormat();
        for (int way = 0; way < 8; way++) {
            var tried =
                    new TouchSettings(touch.display(), touch.sensor(), (way & 1) != 0, (way & 2) != 0, (way & 4) != 0);
            boolean hits = true;
            for (int i = 0; i < taps.size(); i++) {
                Point tap = Point.of(taps.get(i), tried, display);
                Point target = targets(picture).get(i);
                hits &= Math.abs(tap.x() - target.x()) <= MOST_MISS * picture.width()
                        && Math.abs(tap.y() - target.y()) <= MOST_MISS * picture.height();
            }
            if (hits) {
                return Optional.of(tried);
            }
        }
        return Optional.empty();
    }
}
