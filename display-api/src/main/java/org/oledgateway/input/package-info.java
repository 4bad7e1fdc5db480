/** What a driver of keys publishes, and the events that controls send. */
@Export
@Version("1.2.0")
@NullMarked
package org.oledgateway.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
