/** System calls, device nodes and their errors. */
@NullMarked
package org.oledgateway.bus.linux.kernel;

import org.jspecify.annotations.NullMarked;
