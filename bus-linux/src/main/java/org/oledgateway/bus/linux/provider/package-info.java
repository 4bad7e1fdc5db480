/** Pi4J providers on those protocols. Pi4J keeps the register of a device's I/O and shuts it down. */
@NullMarked
package org.oledgateway.bus.linux.provider;

import org.jspecify.annotations.NullMarked;
