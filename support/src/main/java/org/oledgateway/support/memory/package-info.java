/** Counting what is kept against a limit of memory. */
@NullMarked
package org.oledgateway.support.memory;

import org.jspecify.annotations.NullMarked;
