/** Lays pages out in character cells. */
@NullMarked
package org.oledgateway.render.layout.cells;

import org.jspecify.annotations.NullMarked;
