/** The configured devices, and a worker for each that keeps it connected: deadlines, back-off and refresh. */
@NullMarked
package org.oledgateway.render.device;

import org.jspecify.annotations.NullMarked;
