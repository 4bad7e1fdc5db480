/** What a touch driver publishes, and the events that applications get. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.touch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
