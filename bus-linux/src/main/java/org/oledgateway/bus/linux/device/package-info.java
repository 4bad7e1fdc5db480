/** The protocols of i2c-dev, spidev and the GPIO character device. */
@NullMarked
package org.oledgateway.bus.linux.device;

import org.jspecify.annotations.NullMarked;
