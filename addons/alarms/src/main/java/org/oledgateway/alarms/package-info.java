/** Alarms that are raised by conditions, and outlast a power cut. */
@NullMarked
package org.oledgateway.alarms;

import org.jspecify.annotations.NullMarked;
