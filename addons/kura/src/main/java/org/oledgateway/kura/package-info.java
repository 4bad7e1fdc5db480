/** Fits the gateway into Eclipse Kura's configuration. */
@NullMarked
package org.oledgateway.kura;

import org.jspecify.annotations.NullMarked;
