package org.oledgateway.touch;

/**
 * A touch device's valid settings. The axes are swapped first, then mirrored, to match the glass; the display's
 * rotation is undone after that.
 *
 * @param display the name of the display that it lies on
 */
public record TouchSettings(String display, Sensor sensor, boolean swapAxes, boolean mirrorX, boolean mirrorY) {}
