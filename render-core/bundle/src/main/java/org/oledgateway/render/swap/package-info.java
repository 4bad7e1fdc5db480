/** Replaces a display's module while the gateway runs. */
@NullMarked
package org.oledgateway.render.swap;

import org.jspecify.annotations.NullMarked;
