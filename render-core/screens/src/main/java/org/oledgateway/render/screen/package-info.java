/** The row language: a screen's settings, parsed, and filled in with the present values. */
@NullMarked
package org.oledgateway.render.screen;

import org.jspecify.annotations.NullMarked;
