/** The driver for SSD1306 and SSD1309 modules. */
@NullMarked
package org.oledgateway.driver.ssd130x;

import org.jspecify.annotations.NullMarked;
