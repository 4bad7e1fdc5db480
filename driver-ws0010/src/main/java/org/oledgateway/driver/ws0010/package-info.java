/** The driver for WS0010 modules, as characters or as pixels. */
@NullMarked
package org.oledgateway.driver.ws0010;

import org.jspecify.annotations.NullMarked;
