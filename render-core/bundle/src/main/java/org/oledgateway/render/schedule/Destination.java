package org.oledgateway.render.schedule;

import org.oledgateway.display.Format;

/**
 * A display as content sees it.
 *
 * @param active whether it gets what is meant for the active display
 */
public record Destination(String name, Format format, boolean active) {}
