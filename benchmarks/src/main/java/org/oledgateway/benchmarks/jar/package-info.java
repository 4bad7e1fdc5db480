/** The standalone jar as a process: its start, its swaps and its idle cost. */
@NullMarked
package org.oledgateway.benchmarks.jar;

import org.jspecify.annotations.NullMarked;
