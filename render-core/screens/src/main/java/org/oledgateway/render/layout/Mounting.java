package org.oledgateway.render.layout;

import org.jspecify.annotations.Nullable;
import org.oledgateway.display.ModuleInfo;

/**
 * What a picture's format does not say of the glass that shows it.
 *
 * @param glass gives the size of a pixel, for targets that a finger can hit
 * @param bandEdge the first row of the picture, as rotated, below the edge between two colours; 0 if there is none
 * @param rotation by how many degrees the picture is turned on its way to the glass
 * @param columnOffset the controller's column at the glass's left edge
 */
public record Mounting(ModuleInfo.@Nullable Glass glass, int bandEdge, int rotation, int columnOffset) {
    /** Upright glass of unknown size and one colour. */
    public static final Mounting PLAIN = new Mounting(null, 0, 0, 0);
}
