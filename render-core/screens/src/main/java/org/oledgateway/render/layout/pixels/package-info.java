/** Lays pages out in pixels. */
@NullMarked
package org.oledgateway.render.layout.pixels;

import org.jspecify.annotations.NullMarked;
