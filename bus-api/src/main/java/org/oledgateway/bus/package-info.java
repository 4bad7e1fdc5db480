/** The bus service: I2C, SPI and GPIO lines, and how a device is wired to them. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.bus;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
