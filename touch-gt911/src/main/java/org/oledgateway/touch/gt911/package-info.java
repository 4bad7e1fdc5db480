/** The driver for the GT911 touch controller. */
@NullMarked
package org.oledgateway.touch.gt911;

import org.jspecify.annotations.NullMarked;
