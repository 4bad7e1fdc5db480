/** Lamps and buzzers on GPIO lines. */
@NullMarked
package org.oledgateway.outputs;

import org.jspecify.annotations.NullMarked;
