/** Keeps the devices alive: one thread each, with back-off, reconnection and refresh. */
@NullMarked
package org.oledgateway.render.device;

import org.jspecify.annotations.NullMarked;
