/** The driver for SSD1362 modules, which have 16 greys. */
@NullMarked
package org.oledgateway.driver.ssd1362;

import org.jspecify.annotations.NullMarked;
