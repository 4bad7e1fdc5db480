/** What a frame costs a driver: on the bus, and in CPU. */
@NullMarked
package org.oledgateway.benchmarks.frames;

import org.jspecify.annotations.NullMarked;
