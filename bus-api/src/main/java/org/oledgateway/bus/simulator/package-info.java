/** The simulated modules: their controls, for tests, the console and the live page, and the service that adds one. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.bus.simulator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
