/** A real OSGi framework for tests and benchmarks. */
@NullMarked
package org.oledgateway.harness;

import org.jspecify.annotations.NullMarked;
