/** What values cost, from their setting to the bus. */
@NullMarked
package org.oledgateway.benchmarks.values;

import org.jspecify.annotations.NullMarked;
