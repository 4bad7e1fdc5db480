/** What a driver of lamps and buzzers publishes. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
