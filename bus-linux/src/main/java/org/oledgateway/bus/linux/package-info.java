/** The bus service on Linux: ports, who holds what, and the survey. */
@NullMarked
package org.oledgateway.bus.linux;

import org.jspecify.annotations.NullMarked;
