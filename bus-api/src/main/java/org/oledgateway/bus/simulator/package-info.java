/** The controls of the simulated modules, for tests, the console and the live page. */
@Export
@Version("1.0.0")
@NullMarked
package org.oledgateway.bus.simulator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
