/** What drivers build on a bus: wiring read from settings, and links for commands and data. Drivers embed this package. */
@NullMarked
package org.oledgateway.bus.link;

import org.jspecify.annotations.NullMarked;
