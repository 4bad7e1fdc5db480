package org.oledgateway.display;

/**
 * How a panel shows its frame. A driver ignores what its chip cannot do.
 *
 * @param contrast 0 to 255
 */
public record Look(boolean on, int contrast, boolean inverted) {}
