/** Bitmap fonts, and what makes any text fit to be drawn with them. */
@NullMarked
package org.oledgateway.render.text;

import org.jspecify.annotations.NullMarked;
