/** Years of swaps, updates and faults in minutes. */
@NullMarked
package org.oledgateway.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
