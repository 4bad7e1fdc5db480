package org.oledgateway.render.input;

import org.oledgateway.content.Layer;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.render.layout.Target;
import org.oledgateway.support.geometry.Rotation;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** A place in the picture, as its reader sees it. */
public record Point(int x, int y) {
    /** Where a contact lies: the sensor's axes are matched to the glass, and the display's rotation is undone. */
    public static Point of(Sensor.Contact contact, TouchSettings touch, DisplaySettings display) {
        Format glass = display.panel().format();
        int x = pixel(touch.swapAxes() ? contact.y() : contact.x(), glass.width(), touch.mirrorX());
        int y = pixel(touch.swapAxes() ? contact.x() : contact.y(), glass.height(), touch.mirrorY());
        var rotation = new Rotation(display.rotation(), glass.width(), glass.height());
        return new Point(rotation.sourceX(x, y), rotation.sourceY(x, y));
    }

    static Point middleOf(Target target) {
        Layer.Region region = target.region();
        return new Point(region.x() + region.width() / 2, region.y() + region.height() / 2);
    }

    private static int pixel(double share, int pixels, boolean mirrored) {
        int pixel = Math.max(0, Math.min((int) (share * pixels), pixels - 1));
        return mirrored ? pixels - 1 - pixel : pixel;
    }
}
