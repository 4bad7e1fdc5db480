package org.oledgateway.render.stage;

import org.oledgateway.display.Format;

/**
 * A display as content sees it.
 *
 * @param active whether it gets what is meant for the active display
 */
record Target(String name, Format format, boolean active) {}
