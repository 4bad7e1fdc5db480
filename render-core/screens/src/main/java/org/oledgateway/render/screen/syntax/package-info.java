/** Reads a screen's settings and rows. */
@NullMarked
package org.oledgateway.render.screen.syntax;

import org.jspecify.annotations.NullMarked;
